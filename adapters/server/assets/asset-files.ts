import { extname } from "node:path";
import { BULMA_CSS } from "../../../components/assets/bulma-css.generated.js";
import { OWN_FILES } from "../../../components/assets/own-files.js";
import type { TrimmedAssets } from "../../../core/index.js";
import { localPath, trimmedInUse } from "../../../core/internal.js";
import { FONT_CSS } from "../../../icons/font-package.generated.js";
import { PUSH_WORKER_JS } from "../push/push-worker-js.generated.js";
import { encodingOf } from "./encoding.js";
import { PACKAGE_FILES } from "./package-files.js";

const TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".woff2": "font/woff2",
};

const HASHED = /[.-][0-9a-f]{8,}\.\w+$/;

/** A file that `LocalAssets` points to. */
export interface AssetFile {
  type: string;
  /** Whether its path holds a version or a hash, so that what is at the path never changes. */
  immutable: boolean;
  read(): Promise<Buffer>;
}

function fileOf(path: string, immutable: boolean, read: () => Promise<Buffer>): AssetFile {
  return { type: TYPES[extname(path)] ?? "application/octet-stream", immutable, read };
}

/** The copies are over a megabyte, so only a process that serves one of them loads them. */
async function readCopy(path: string): Promise<Buffer> {
  const { PACKAGE_CONTENTS } = await import("./package-contents.js");
  return Buffer.from(PACKAGE_CONTENTS[path] as string, encodingOf(path));
}

let served: Map<string, AssetFile> | undefined;

/** The list of files, by their paths under the address given to `LocalAssets`. Trimmed ones join it as they are given. */
export function assetFiles(): ReadonlyMap<string, AssetFile> {
  served ??= fixedFiles();
  for (const { files = {} } of trimmedInUse.values())
    for (const [path, content] of Object.entries(files)) {
      const read = () => Promise.resolve(Buffer.from(content, encodingOf(path)));
      if (!served.has(path)) served.set(path, fileOf(path, true, read));
    }
  return served;
}

/**
 * A cached page, or one from another process, may ask for a file by a hash that this one does not have. This gives
 * the address, from there, of the whole file of today.
 */
export function successorOf(address: string): string | undefined {
  const unhashed = (path: string) => /\/?(bulmakit\/\w+)\.[0-9a-f]{10}(\.\w+)$/.exec(path)?.slice(1).join("");
  const successors = new Map([
    ["bulmakit/bulma.css", localPath(BULMA_CSS)],
    ["bulmakit/icons.css", localPath(FONT_CSS)],
    ...OWN_FILES.map(({ name }) => [unhashed(name) as string, name] as const),
  ]);
  const path = successors.get(unhashed(address) ?? "");
  return path && `../${path}`;
}

/** Serves trimmed files from now on, before any page has named them. False if what is given does not hold them. */
export function serveTrimmed(trimmed: TrimmedAssets | null): boolean {
  if (!trimmed?.files) return false;
  trimmedInUse.set(trimmed.script, trimmed);
  return true;
}

function fixedFiles(): Map<string, AssetFile> {
  const files = new Map<string, AssetFile>();
  const add = (path: string, immutable: boolean, read: AssetFile["read"]) =>
    files.set(path, fileOf(path, immutable, read));
  for (const source of PACKAGE_FILES) add(localPath(source), true, () => readCopy(localPath(source)));
  for (const { name, text } of [...OWN_FILES, PUSH_WORKER_JS])
    add(name, HASHED.test(name), () => Promise.resolve(Buffer.from(text)));
  return files;
}

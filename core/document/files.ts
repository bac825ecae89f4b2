import { trusted } from "../nodes/trusted.js";
import { el } from "../tree/element.js";
import type { Node } from "../tree/node.js";
import { asset } from "./asset.js";
import { Rank } from "./head-state.js";
import { supportHono } from "./hono.js";
import { trimmedPath } from "./trimmed.js";
import type { Usage } from "./usage.js";

supportHono();

/** A file of an installed package. */
export interface PackageFile {
  package: string;
  version: string;
  /** Within the package. */
  file: string;
  integrity: string;
}

/** A stylesheet or script of the kit's own. */
export interface OwnFile {
  /** Ends in `.css` or `.js`. With a hash of the text before that, as in `kit.0a1b2c3d4e.js`, it is cached for ever. */
  name: string;
  text: string;
  /** A stylesheet's text in runs: the length of each, and the classes of which it needs one to have any effect. */
  runs?: readonly (readonly [length: number, ...classes: string[]])[];
}

/** Where a package's file is under the address given to `LocalAssets`. The version makes it safe to cache for ever. */
export function localPath({ package: name, version, file }: Omit<PackageFile, "integrity">): string {
  return `${name.replace(/.*\//, "")}@${version}/${file}`;
}

/** A package's stylesheet: from a CDN, pinned and with its hash, unless the document has local assets. */
export function packageStylesheet(source: PackageFile, key = localPath(source)): Node {
  const { package: name, version, file, integrity } = source;
  const cdn = { href: `https://cdn.jsdelivr.net/npm/${name}@${version}/${file}`, integrity, crossorigin: "anonymous" };
  const full = localPath(source);
  return asset(key, Rank.kit, ({ localAssets: local, trimmed, usage }) => {
    if (local === undefined) return el("link[rel=stylesheet]", cdn);
    const path = trimmed && trimmedPath(trimmed, full, usage?.());
    return el("link[rel=stylesheet]", { href: `${local}/${path ?? full}` });
  });
}

/** The rules that can apply to a page. That is all of them, if more may come into it. */
function neededText({ text, runs }: OwnFile, usage: Usage | undefined): string {
  if (!runs || !usage || usage.hasScript) return text;
  let [needed, start] = ["", 0];
  for (const [length, ...classes] of runs) {
    if (classes.length === 0 || classes.some((name) => usage.names.has(name)))
      needed += text.slice(start, start + length);
    start += length;
  }
  return needed;
}

/** One of the kit's own small files: written into the page, unless the document has local assets. */
export function ownAsset(file: OwnFile): Node {
  const { name, text } = file;
  const isCss = name.endsWith(".css");
  return asset(name, Rank.kit, ({ localAssets: local, usage }) => {
    if (local === undefined)
      return isCss ? el("style", trusted(neededText(file, usage?.()))) : el("script", trusted(text));
    return isCss ? el("link[rel=stylesheet]", { href: `${local}/${name}` }) : el("script", { src: `${local}/${name}` });
  });
}

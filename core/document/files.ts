import { trusted } from "../nodes/trusted.js";
import { el } from "../tree/element.js";
import type { Node } from "../tree/node.js";
import { asset } from "./asset.js";
import { Rank } from "./head-state.js";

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
}

/** Where a package's file is under the address given to `LocalAssets`. The version makes it safe to cache for ever. */
export function localPath({ package: name, version, file }: Omit<PackageFile, "integrity">): string {
  return `${name.replace(/.*\//, "")}@${version}/${file}`;
}

/** A package's stylesheet: from a CDN, pinned and with its hash, unless the document has local assets. */
export function packageStylesheet(source: PackageFile, key = localPath(source)): Node {
  const { package: name, version, file, integrity } = source;
  const cdn = { href: `https://cdn.jsdelivr.net/npm/${name}@${version}/${file}`, integrity, crossorigin: "anonymous" };
  return asset(key, Rank.kit, (local) =>
    el("link[rel=stylesheet]", local === undefined ? cdn : { href: `${local}/${localPath(source)}` }),
  );
}

/** One of the kit's own small files: written into the page, unless the document has local assets. */
export function ownAsset({ name, text }: OwnFile): Node {
  const isCss = name.endsWith(".css");
  return asset(name, Rank.kit, (local) => {
    if (local === undefined) return el(isCss ? "style" : "script", trusted(text));
    return isCss ? el("link[rel=stylesheet]", { href: `${local}/${name}` }) : el("script", { src: `${local}/${name}` });
  });
}

import type { Output } from "../render/output.js";
import type { Piece } from "../render/printer.js";
import { walk } from "../render/render.js";
import { el } from "../tree/element.js";
import type { Content } from "../tree/items.js";
import { Fragment, Node } from "../tree/node.js";
import { entryPiece, type HeadState, Rank } from "./head-state.js";
import { type TrimmedAssets, trimmedInUse } from "./trimmed.js";

/** A node that only leaves a piece for the document. */
export class Signal extends Node {
  constructor(private readonly piece: Piece) {
    super();
  }

  override get _inHead(): boolean {
    return true;
  }

  override _write(out: Output): void {
    out.defer(this.piece);
  }
}

/** What the tag of an asset may depend on. */
type Setting = Partial<Pick<HeadState, "localAssets" | "trimmed" | "usage" | "markup" | "entries">>;

/** A stylesheet or script that many elements may require. Its tag is made once for each document, and not for each use. */
export function asset(key: string, rank: number, tag: (setting: Setting) => Content): Node {
  const identity = `asset ${key}`;
  return new Signal(
    entryPiece({
      key,
      rank,
      identity,
      parts: ({ head, options }) => walk(tag(head ?? {}), { ...options, pretty: false }, null),
    }),
  );
}

/**
 * Takes the kit's stylesheets, fonts and scripts from this address, and not from a CDN.
 * The page then works offline and under `default-src 'self'`. With the result of `trimAssets`, it loads far less.
 */
export function LocalAssets(base: string, trimmed?: TrimmedAssets): Node {
  const address = base.replace(/\/+$/, "");
  const signal = new Signal({
    scan({ head, looseHead }) {
      Object.assign(head ?? looseHead ?? {}, { localAssets: address, trimmed });
    },
    print() {},
  });
  if (trimmed === undefined) return signal;
  if (typeof trimmed?.script !== "string")
    throw new TypeError("LocalAssets() takes the result of trimAssets() second. Await it first.");
  trimmedInUse.set(trimmed.script, trimmed);
  const watcher = ({ localAssets, trimmed }: Setting) =>
    trimmed && el("script[defer]", { src: `${localAssets}/${trimmed.script}` });
  return new Fragment([signal, asset("trimmed", Rank.kit, watcher)]);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(LocalAssets, { _props: ["base", "trimmed"], _takesNoItems: true });

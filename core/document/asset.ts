import type { Output } from "../render/output.js";
import type { Piece } from "../render/printer.js";
import { walk } from "../render/render.js";
import type { Content } from "../tree/items.js";
import { Node } from "../tree/node.js";
import { entryPiece } from "./head-state.js";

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

/**
 * A stylesheet or script that many elements may require. Its tag is made once for each document, and not for each use.
 * `tag` gets the address given to `LocalAssets`, if there is one.
 */
export function asset(key: string, rank: number, tag: (localAssets: string | undefined) => Content): Node {
  const identity = `asset ${key}`;
  return new Signal(
    entryPiece({
      key,
      rank,
      identity,
      parts: ({ head, options }) => walk(tag(head?.localAssets), { ...options, pretty: false }, null),
    }),
  );
}

/**
 * Takes the kit's stylesheets, fonts and scripts from this address, and not from a CDN.
 * The page then works offline and under `default-src 'self'`.
 */
export function LocalAssets(base: string): Node {
  const address = base.replace(/\/+$/, "");
  return new Signal({
    scan({ head }) {
      if (head) head.localAssets = address;
    },
    print() {},
  });
}

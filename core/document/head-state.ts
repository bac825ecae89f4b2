import type { Part, Piece, Printer } from "../render/printer.js";
import type { Element } from "../tree/element.js";
import type { TrimmedAssets } from "./trimmed.js";
import type { Usage } from "./usage.js";

/** Where in the head an entry goes. An app's own stylesheets come after the kit's, and so override them. */
export const Rank = { start: 0, about: 1, kit: 2, app: 3 } as const;

/** Something for the head. Of entries with one key, the last is written, at the position of the first. */
export interface Entry {
  key: unknown;
  rank: number;
  /** Equal for entries that would write the same. */
  identity: unknown;
  parts(printer: Printer): readonly Part[];
}

/** What a document has gathered for its head and its root elements, and what it has sent. */
export class HeadState {
  readonly entries = new Map<unknown, Entry>();
  /** Elements whose attributes are for `html` and `body`. */
  readonly roots = new Set<Element>();
  /** Where `LocalAssets` said the kit's files are served. */
  localAssets: string | undefined;
  trimmed: TrimmedAssets | undefined;
  /** Set once the whole page is known. In a stream that waits, the head goes out before that. */
  usage: (() => Usage) | undefined;
  /** The markup that is known as the head is written, without the kit's assets. */
  markup: readonly string[] | undefined;
  private readonly sent = new Set<unknown>();

  /** Whether this is the first time that an entry or a root is to be written. */
  claim(identity: unknown): boolean {
    return !this.sent.has(identity) && Boolean(this.sent.add(identity));
  }
}

/**
 * Registers an entry with the document. If a stream has sent the head without it, it is written on the spot,
 * or after the sealed element that the spot is in.
 */
export function entryPiece(entry: Entry): Piece {
  return {
    isAsset: entry.rank >= Rank.kit,
    scan(printer) {
      (printer.head ?? printer.looseHead)?.entries.set(entry.key, entry);
    },
    print(printer) {
      const { head, held } = printer;
      if (held[0]) held[0].push(this);
      else if (head?.entries.get(entry.key)?.identity === entry.identity && head?.claim(entry.identity))
        printer.add(entry.parts(printer));
    },
  };
}

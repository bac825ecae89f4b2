// Unicode keeps these characters for a program's own use. The letter makes `<${x}>` a tag, so that it can be refused.
const HOLE = /z\ufdd0(\d+)\ufdd1/;

/** Starts a comment that stands for a value, and is the value of an attribute that was written with none. */
export const MARK = "\ufdd2";

/** Literal text, or the index of a value. */
export type Piece = string | number;

/** What stands for a value while the markup is parsed. */
export function holeFor(index: number): string {
  return `z\ufdd0${index}\ufdd1`;
}

/** Whether a value stands somewhere in the text. */
export function hasHole(text: string): boolean {
  return HOLE.test(text);
}

/** Cuts text at its holes. */
export function piecesOf(text: string): Piece[] {
  return text
    .split(HOLE)
    .map((piece, index) => (index % 2 === 0 ? piece : Number(piece)))
    .filter((piece) => piece !== "");
}

/** The pieces, with their values in place. */
export function fill(pieces: readonly Piece[], values: readonly unknown[]): unknown[] {
  return pieces.map((piece) => (typeof piece === "string" ? piece : values[piece]));
}

/** Text as its author wrote it, for an error. */
export function shown(text: string): string {
  return text.replace(new RegExp(HOLE, "g"), "${…}");
}

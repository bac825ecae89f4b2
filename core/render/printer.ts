import type { HeadState } from "../document/head-state.js";
import type { RenderOptions } from "./scope.js";

/** Markup that depends on what comes before or after it in the page: an id, a head entry, an indent. */
export interface Piece {
  /** Called for every piece of a batch before any is printed, which lets the head learn of what follows it. */
  scan?(printer: Printer): void;
  print(printer: Printer): void;
  /** Whether it brings a stylesheet or a script. */
  isAsset?: boolean;
  /** Whether it only marks an end of a sealed element. */
  isSeal?: boolean;
}

export type Part = string | Piece;

/** Turns parts into text in page order, however the promises among them were timed. One serves a whole render. */
export class Printer {
  /** How many ids were handed out. */
  ids = 0;
  /** What they start with, unless the options say. */
  idPrefix = "bk-";
  head: HeadState | undefined;
  /** Takes the head entries of content that is in no document. */
  looseHead: HeadState | undefined;
  /** What the last piece left, if no text has followed: an open block, a closed block or an open `pre`. */
  edge: "open" | "closed" | "pre" | undefined;
  /** For each sealed element that is open, the pieces that have to wait for its end. */
  readonly held: Piece[][] = [];
  /** The parts being printed. */
  batch: readonly Part[] = [];
  /** What has been printed of them. */
  text = "";

  constructor(readonly options: RenderOptions) {}

  /** Prints a batch: the whole page, or as much of a stream as is ready. */
  run(parts: readonly Part[]): string {
    for (const part of parts) if (typeof part !== "string") part.scan?.(this);
    this.batch = parts;
    this.text = "";
    this.add(parts);
    return this.text;
  }

  add(parts: readonly Part[]): void {
    for (const part of parts) {
      if (typeof part === "string") this.write(part);
      else part.print(this);
    }
  }

  write(html: string): void {
    if (html === "") return;
    // A parser drops a line break straight after <pre> or <textarea>, so a real one needs another before it.
    if (this.edge === "pre" && html.startsWith("\n")) this.text += "\n";
    this.edge = undefined;
    this.text += html;
  }
}

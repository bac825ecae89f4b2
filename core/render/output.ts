import { MAX_DEPTH, tooDeep } from "../markup/limits.js";
import type { Markup } from "../markup/markup.js";
import type { Tag } from "../markup/tag-name.js";
import type { Job } from "./job.js";
import type { Part } from "./printer.js";
import type { Scope } from "./scope.js";

// A place is a sum of these. It says by which rules a parser will read what is being written; 0 is ordinary HTML.
export const XML = 1;
/** Inside `svg` or `math`. */
export const FOREIGN = 2;
/** Inside `title` or `textarea`. */
export const TEXT = 4;
/** Inside `script` or `style`. */
export const CODE = 8;
/** Inside a `select` that has a value. */
export const CHOICE = 16;

export type Write = (out: Output, scope: Scope) => void;

/** Work that `prepare` leaves for each render, with the place and depth where it stands. */
export class Hole {
  constructor(
    readonly write: Write,
    readonly place: number,
    readonly depth: number,
  ) {}
}

/**
 * Collects markup during a walk of a tree. What cannot be written yet is deferred as a part, and the walk goes on.
 * Rendering, streaming and preparing are the same walk, and differ only in what they do with the parts.
 */
export class Output {
  /** The markup since the last deferred part: `html`, and then `tail`. */
  private html = "";
  private tail: Markup | null = null;
  parts: (Part | Hole)[] = [];
  /** How many elements are open, and the most that ever were. */
  depth = 0;
  deepest = 0;
  /** How many functions and wrappers are open. */
  hops = 0;
  pretty = false;
  preparing = false;
  /** Set when the render can wait. */
  job: Job | null = null;

  constructor(public place: number) {}

  /** Notes that elements nest this deep. */
  reach(depth: number, tag: Tag): void {
    if (depth > this.deepest && (this.deepest = depth) > MAX_DEPTH) throw tooDeep(tag.label);
  }

  /** Adds a fixed piece. */
  put(markup: Markup): void {
    const { tail } = this;
    const join = tail === null ? markup : tail.join(markup);
    if (join === undefined) this.html += tail?.html;
    this.tail = join ?? markup;
  }

  /** Adds markup that is ready and safe. */
  add(html: string): void {
    const { tail } = this;
    this.html = tail === null ? this.html + html : this.html + tail.html + html;
    this.tail = null;
  }

  /** Ends the current string. */
  private cut(): string {
    this.add("");
    const { html } = this;
    if (html !== "") this.parts.push(html);
    this.html = "";
    return html;
  }

  defer(part: Part | Hole): void {
    this.cut();
    this.parts.push(part);
  }

  /** Makes one string of the pieces so far, so that in a long list they are collected while still young. */
  compact(): void {
    // Reading a character is what makes V8 flatten a string.
    if (this.html.length > 4096) this.cut().charCodeAt(0);
  }

  /** Runs `write` now or, when preparing, in every render. */
  withScope(scope: Scope, write: Write): void {
    if (this.preparing) this.defer(new Hole(write, this.place, this.depth));
    else write(this, scope);
  }

  /** Adds the parts of a finished branch. */
  append(parts: readonly Part[]): void {
    for (const part of parts) {
      if (typeof part === "string") this.add(part);
      else this.defer(part);
    }
  }

  /** An empty output for the same spot in the tree. */
  branch(): Output {
    const branch = new Output(this.place);
    branch.depth = this.depth;
    branch.hops = this.hops;
    branch.pretty = this.pretty;
    branch.job = this.job;
    return branch;
  }

  /** Ends the walk. Holes arise only while preparing. */
  finish(): Part[] {
    this.cut();
    return this.parts as Part[];
  }
}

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
  /** The markup since the last deferred part. */
  html = "";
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

  defer(part: Part | Hole): void {
    if (this.html !== "") this.parts.push(this.html);
    this.parts.push(part);
    this.html = "";
  }

  /** Runs `write` now or, when preparing, in every render. */
  withScope(scope: Scope, write: Write): void {
    if (this.preparing) this.defer(new Hole(write, this.place, this.depth));
    else write(this, scope);
  }

  /** Adds the parts of a finished branch. */
  append(parts: readonly Part[]): void {
    for (const part of parts) {
      if (typeof part === "string") this.html += part;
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
    if (this.html !== "") this.parts.push(this.html);
    return this.parts as Part[];
  }
}

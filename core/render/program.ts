import { NodeBase } from "../tree/base.js";
import { MAX_DEPTH, tooDeep } from "../tree/errors.js";
import type { Child } from "../tree/items.js";
import { flat } from "../tree/memo.js";
import type { Tag } from "../tree/tag.js";
import { Hole, type Output } from "./output.js";
import type { Part } from "./printer.js";
import { Scope } from "./scope.js";
import { writeChildren } from "./write-content.js";

/** Content folded into flat strings with holes between them. */
export class Program extends NodeBase {
  /** `depth` is how deep its elements nest. */
  constructor(
    readonly parts: readonly (Part | Hole)[],
    readonly depth: number,
  ) {
    super();
  }

  override _write(out: Output, scope: Scope, parent: Tag): void {
    const { place, depth, pretty } = out;
    if (depth + this.depth > out.deepest && (out.deepest = depth + this.depth) > MAX_DEPTH) throw tooDeep(parent.label);
    out.pretty = false;
    for (const part of this.parts) {
      if (typeof part === "string") out.html += part;
      else if (part instanceof Hole) {
        out.place = part.place;
        out.depth = depth + part.depth;
        out.withScope(scope, part.write);
      } else out.defer(part);
    }
    out.place = place;
    out.depth = depth;
    out.pretty = pretty;
  }
}

/** Prepares content for the place that `at` is in. */
export function compile(at: Output, content: readonly Child[], parent: Tag): Program {
  const out = at.branch();
  out.depth = 0;
  out.preparing = true;
  writeChildren(out, content, new Scope({}), parent);
  const parts = out.finish().map((part) => (typeof part === "string" ? flat(part) : part));
  return new Program(parts, out.deepest);
}

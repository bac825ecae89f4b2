import { Markup } from "../markup/markup.js";
import type { Tag } from "../markup/tag-name.js";
import { NodeBase } from "../tree/base.js";
import type { Child } from "../tree/items.js";
import { Hole, type Output } from "./output.js";
import type { Piece } from "./printer.js";
import { Scope } from "./scope.js";
import { writeChildren } from "./write-content.js";

/** Content folded into flat strings with holes between them. */
export class Program extends NodeBase {
  /** `depth` is how deep its elements nest. */
  constructor(
    readonly parts: readonly (Markup | Piece | Hole)[],
    readonly depth: number,
  ) {
    super();
  }

  override _write(out: Output, scope: Scope, parent: Tag): void {
    const { place, depth, pretty, preparing } = out;
    out.reach(depth + this.depth, parent);
    out.pretty = false;
    for (const part of this.parts) {
      if (part instanceof Markup) out.put(part);
      else if (part instanceof Hole) {
        out.place = part.place;
        out.depth = depth + part.depth;
        if (preparing) out.withScope(scope, part.write);
        else part.write(out, scope);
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
  const parts = out.finish().map((part) => (typeof part === "string" ? new Markup(part) : part));
  return new Program(parts, out.deepest);
}

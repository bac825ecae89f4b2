import type { Tag } from "../markup/tag-name.js";
import { NodeBase } from "../tree/base.js";
import type { Child } from "../tree/items.js";
import type { Output } from "./output.js";
import { compile } from "./program.js";
import type { Scope } from "./scope.js";

/** Writes content, with whatever must happen around it in every render. */
export type Around = (out: Output, content: readonly Child[], scope: Scope, parent: Tag) => void;

/** Calls `around` now or, when preparing, prepares the content and leaves `around` for each render. */
export function writeAround(out: Output, content: readonly Child[], scope: Scope, parent: Tag, around: Around): void {
  const inner = out.preparing ? [compile(out, content, parent)] : content;
  out.withScope(scope, (out, scope) => around(out, inner, scope, parent));
}

/** Content with something around it, for use within a render. */
export class Wrapped extends NodeBase {
  constructor(
    private readonly content: readonly Child[],
    private readonly around: Around,
  ) {
    super();
  }

  override _write(out: Output, scope: Scope, parent: Tag): void {
    writeAround(out, this.content, scope, parent, this.around);
  }
}

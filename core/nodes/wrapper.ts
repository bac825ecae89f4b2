import type { Output } from "../render/output.js";
import type { Scope } from "../render/scope.js";
import { type Around, writeAround } from "../render/wrapper.js";
import { copyFields } from "../tree/deep-copy.js";
import type { Child } from "../tree/items.js";
import { Node } from "../tree/node.js";
import type { Tag } from "../tree/tag.js";

/** A node that does something around its content in every render. The content is still prepared once. */
export class Wrapper extends Node {
  constructor(
    protected readonly content: readonly Child[],
    protected readonly around: Around,
  ) {
    super();
  }

  override clone(): this {
    return copyFields(this, Object.create(Object.getPrototypeOf(this) as object) as this);
  }

  override _write(out: Output, scope: Scope, parent: Tag): void {
    writeAround(out, this.content, scope, parent, this.around);
  }
}

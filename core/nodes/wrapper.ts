import type { Tag } from "../markup/tag-name.js";
import type { Output } from "../render/output.js";
import type { Scope } from "../render/scope.js";
import { type Around, writeAround } from "../render/write-around.js";
import { copyFields } from "../tree/deep-copy.js";
import { type Child, type Content, flattenContent } from "../tree/items.js";
import { Node } from "../tree/node.js";
import { arrangeContent } from "./arrange-content.js";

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

  /** The same around other content, which `arrange` makes of this. */
  _arranged(arrange: (children: Child[]) => Content): Node {
    return new Wrapper(flattenContent(arrangeContent(this.content, arrange), "A component"), this.around);
  }

  override _write(out: Output, scope: Scope, parent: Tag): void {
    writeAround(out, this.content, scope, parent, this.around);
  }
}

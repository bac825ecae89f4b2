import type { Tag } from "../markup/tag-name.js";
import type { Element } from "../tree/element.js";
import { writeComposite } from "./arrangement.js";
import type { Output } from "./output.js";
import { writeIndented } from "./pretty.js";
import type { Scope } from "./scope.js";
import { writeStartTag } from "./write-attributes.js";
import { writeChildren } from "./write-content.js";
import { writeSpecial } from "./write-special.js";

export function writeElement(out: Output, element: Element, scope: Scope, parent: Tag): void {
  if (element._composite !== null || element.arrange !== undefined) return writeComposite(out, element, scope, parent);
  const tag = element._tag;
  if (element._requires !== null) writeChildren(out, element._requires, scope, parent);
  out.reach(++out.depth, tag);

  if (out.pretty) writeIndented(out, element, scope, parent);
  else if (tag.isSpecial || out.place !== 0) writeSpecial(out, element, scope, parent);
  else {
    writeStartTag(out, element, scope);
    writeChildren(out, element.children, scope, tag);
    out.put(tag.end);
  }
  out.depth--;
}

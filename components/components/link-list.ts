import { type Child, type Content, copyOf, type Element, mapChildren, matches } from "../../core/index.js";
import { a, li } from "../../core/tags/html.js";
import { spanTextBesideIcons } from "../elements/beside-icons.js";

/** Finishes a list item. Both elements are copies, and the link is a child of the item. */
type Finish = (link: Element, item: Element) => Content;

/** A child as an `li` with a link in it. Text gets a link with no `href`, since Bulma styles only links in these lists. */
export function linkItem(child: Child, finish: Finish): Content {
  const item = (matches(child, li) ? copyOf(child) : li(typeof child === "string" ? a(child) : child)) as Element;
  const index = item.children.findIndex((inner) => matches(inner, a));
  const link = copyOf(item.children[index]);
  if (!link) return item;
  item.children[index] = link.with(spanTextBesideIcons(link.children.splice(0)));
  return finish(link, item);
}

/** Makes each child an `li` with a link in it. */
export function linkItems(children: readonly Child[], finish: Finish): Content {
  return mapChildren(children, (child) => linkItem(child, finish));
}

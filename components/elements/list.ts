import { type Child, component, type Content, type Element, matches } from "../../core/index.js";
import { arrangeLater, isDeferred } from "../../core/internal.js";
import { dd, dt, li } from "../../core/tags/html.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";

function listItems(children: readonly Child[]): Content {
  const items: Content[] = [];
  let last: Element | undefined;
  for (const child of children) {
    if (isDeferred(child) || matches(child, li, "script", "template")) {
      items.push(isDeferred(child) ? arrangeLater(child, listItems) : child);
      last = undefined;
    } else if (last && matches(child, "ul", "ol")) last.with(child);
    else if (child !== "") items.push((last = li(child)));
  }
  return items;
}

/** A bulleted list. Each loose child becomes an item, and a list after one becomes its sublist. */
export const UnorderedList = /* @__PURE__ */ component<ModifiersOf, "ul">("ul", listItems);

/** A numbered list. Each loose child becomes an item, and a list after one becomes its sublist. */
export const OrderedList = /* @__PURE__ */ component<ModifiersOf<"content ol">, "ol">("ol", listItems);

const isEntry = (child: Child) => matches(child, dt, dd);

/** Empty text, and a function that gives nothing, keep their turn, or the terms after them would become descriptions. */
function entries(children: readonly Child[]): Content {
  let isTerm = false;
  return children.map((child): Content => {
    isTerm = isEntry(child) ? matches(child, dt) : !isTerm;
    const wrap = isTerm ? dt : dd;
    if (!isDeferred(child)) return isEntry(child) ? child : wrap(child);
    return arrangeLater(child, (known) =>
      children.length === 1 || known.some(isEntry) ? entries(known) : wrap(known),
    );
  });
}

/**
 * Terms and their descriptions. Loose children are a term and a description in turn.
 * @example DescriptionList("Status", "Paid", "Total", "€40")
 */
export const DescriptionList = /* @__PURE__ */ component<ModifiersOf, "dl">("dl", entries);

import {
  type Child,
  component,
  type Content,
  copyOf,
  defaults,
  type Element,
  elementOf,
  matches,
  whenKnown,
} from "../../core/index.js";
import { li, ol, ul } from "../../core/tags/html.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { word } from "../words/word.js";
import { linkItems } from "./link-list.js";

function markIfActive(link: Element, item: Element): Element {
  if (!link.hasClass("is-active") && !item.hasClass("is-active")) return item;
  link.removeClass("is-active").with(defaults({ "aria-current": "page" }));
  return item.toggleClass("is-active", true);
}

function markUnlessRefused(link: Element, item: Element): Element {
  link.with(defaults({ "aria-current": "page" }));
  return item.toggleClass("is-active", Boolean(link.getAttribute("aria-current")));
}

function steps(children: readonly Child[]): Content {
  return whenKnown(children, (known) => {
    const shown = known.filter((child) => child !== "");
    const isStated = matches(shown.at(-1), li) || shown.some((child) => elementOf(child)?.hasClass("is-active"));
    return [
      linkItems(shown.slice(0, -1), markIfActive),
      linkItems(shown.slice(-1), isStated ? markIfActive : markUnlessRefused),
    ];
  });
}

/**
 * The path to this page. The last link is the current one, unless another is active or it has `"aria-current": null`.
 * @example Breadcrumb(a({ href: "/" }, "Home"), a({ href: "/orders" }, "Orders"), "Order 7")
 */
export const Breadcrumb = /* @__PURE__ */ component<ModifiersOf<"breadcrumb">, "nav">("nav.breadcrumb", {
  parts: ["list"],
  arrange(children, self) {
    const given = children.find((child) => matches(child, ul, ol));
    const list = copyOf(given) ?? ul();
    const all = [...list.children.splice(0), ...children.filter((child) => child !== given)];
    return [defaults({ "aria-label": word("breadcrumb") }), list.with(self.part("list"), steps(all))];
  },
});

import {
  asTag,
  type Child,
  component,
  type Content,
  defaults,
  elementOf,
  mapChildren,
  matches,
  split,
  wrapRuns,
} from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { word } from "../words/word.js";
import { asItem, chooseTag } from "./clickable.js";
import { isNamed } from "./split-label.js";

/** The title in a card's header. */
export const CardHeaderTitle = /* @__PURE__ */ component<ModifiersOf<"card-header-title">>("div.card-header-title");

/** A button in a card's header, or a link if it has an `href`. Unless it or its icon is labelled, it reads "More options". */
export const CardHeaderIcon = /* @__PURE__ */ component<ModifiersOf<"card-header-icon">, "button" | "a">(
  "button.card-header-icon",
  (children, { root }) => {
    chooseTag(root);
    return [!isNamed(children) && defaults({ "aria-label": word("moreOptions") }), children];
  },
);

/** The header of a card. Text becomes the title, an icon becomes a button, and a dropdown goes to the end. */
export const CardHeader = /* @__PURE__ */ component<ModifiersOf<"card-header">, "header">(
  "header.card-header",
  (children) => {
    const [titles, buttons, icons, dropdowns, rest] = split(
      children,
      CardHeaderTitle,
      CardHeaderIcon,
      ".icon",
      ".dropdown",
    );
    const menus = dropdowns.map((dropdown) => CardHeaderIcon(asTag("div"), { class: "py-0" }, dropdown));
    const isText = rest.every((child) => !elementOf(child));
    const title = titles.length > 0 ? [titles, rest] : rest.length > 0 && CardHeaderTitle(isText && asTag("p"), rest);
    return [title, icons.map((icon) => CardHeaderIcon(icon)), buttons, menus];
  },
);

/** An image that spans the whole width of a card. */
export const CardImage = /* @__PURE__ */ component<ModifiersOf<"card-image">>("div.card-image");

/** A padded section of a card. */
export const CardContent = /* @__PURE__ */ component<ModifiersOf<"card-content">>("div.card-content");

/** One cell of a card's footer. It is a link if it has an `href`, and a button if it has a `type` or opens a modal. */
export const CardFooterItem = /* @__PURE__ */ component<ModifiersOf<"card-footer-item">, "a" | "button">(
  "div.card-footer-item",
  (children, { root }) => {
    chooseTag(root);
    return children;
  },
);

/** Links, buttons and paragraphs fill their cell, so that all of it can be clicked. Styled things sit inside one. */
function footerItem(child: Child): Content {
  if (matches(child, CardFooterItem)) return child;
  return asItem(child, "card-footer-item", "a", "button", "p") ?? CardFooterItem(child);
}

/** The footer of a card. Each child becomes one of its cells. */
export const CardFooter = /* @__PURE__ */ component<ModifiersOf<"card-footer">, "footer">(
  "footer.card-footer",
  (children) => mapChildren(children, footerItem),
);

/** A header, a footer, images, and loose content between them. */
export const Card = /* @__PURE__ */ component<ModifiersOf<"card">>("div.card", (children) => {
  const [headers, footers, rest] = split(children, CardHeader, CardFooter);
  const framed = rest.map((child) => (matches(child, ".image") ? CardImage(child) : child));
  return [headers, wrapRuns(framed, CardContent, { except: CardImage }), footers];
});

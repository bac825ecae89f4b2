import {
  asTag,
  type Child,
  component,
  type Content,
  copyOf,
  defaults,
  elementOf,
  mapChildren,
  matches,
  split,
  wrapRuns,
} from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { word } from "../words.js";

/** The title in a card's header. */
export const CardHeaderTitle = /* @__PURE__ */ component<ModifiersOf<"card-header-title">>("div.card-header-title");

/** A button in a card's header, or a link if it has an `href`. Unless it or its icon is labelled, it reads "More options". */
export const CardHeaderIcon = /* @__PURE__ */ component<ModifiersOf<"card-header-icon">, "button" | "a">(
  "button.card-header-icon",
  (children, { root }) => {
    if (root.getAttribute("href") !== undefined) root.tag = "a";
    const isNamed = children.some((child) => !matches(child, ".icon") || elementOf(child)?.getAttribute("aria-label"));
    const label = isNamed ? undefined : word("moreOptions");
    return [defaults({ type: root.tag === "button" ? "button" : undefined, "aria-label": label }), children];
  },
);

/** The header of a card. Text becomes the title, and an icon becomes a button. */
export const CardHeader = /* @__PURE__ */ component<ModifiersOf<"card-header">, "header">(
  "header.card-header",
  (children) => {
    const [titles, buttons, icons, rest] = split(children, CardHeaderTitle, CardHeaderIcon, ".icon");
    const isText = rest.every((child) => !elementOf(child));
    const title = titles.length > 0 ? [titles, rest] : rest.length > 0 && CardHeaderTitle(isText && asTag("p"), rest);
    return [title, icons.map((icon) => CardHeaderIcon(icon)), buttons];
  },
);

/** An image that spans the whole width of a card. */
export const CardImage = /* @__PURE__ */ component<ModifiersOf<"card-image">>("div.card-image");

/** A padded section of a card. */
export const CardContent = /* @__PURE__ */ component<ModifiersOf<"card-content">>("div.card-content");

/** One cell of a card's footer. */
export const CardFooterItem = /* @__PURE__ */ component<ModifiersOf<"card-footer-item">>("div.card-footer-item");

/** Links, buttons and paragraphs fill their cell, so that all of it can be clicked. Styled things sit inside one. */
function footerItem(child: Child): Content {
  if (matches(child, CardFooterItem)) return child;
  const fills = matches(child, "a", "button", "p") && !matches(child, ".button", ".tag");
  return fills ? copyOf(child)?.toggleClass("card-footer-item", true) : CardFooterItem(child);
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

import {
  type Child,
  component,
  type ComponentElement,
  type ComponentItem,
  type Content,
  copyOf,
  defaults,
  type Element,
  elementOf,
  matches,
  type TextValue,
  whenKnown,
} from "../../../core/index.js";
import { button, div } from "../../../core/tags/html.js";
import { Button, type ModifiersOf } from "../../index.js";
import { word } from "../../words/word.js";
import { POPOVER_FILES, styledWith } from "../assets.js";

type Modifiers = ModifiersOf | "up" | "right";

/** The button that a label is, or one around it. */
function buttonFor(label: readonly Child[]): Element {
  const own = label.length === 1 && matches(label[0], "button", "a", Button) ? copyOf(label[0]) : undefined;
  if (label.every((child) => child === "") || (own && (own.tag !== "button" || own.getAttribute("href") !== undefined)))
    throw new TypeError("Popover() takes its button first: text, an icon or a Button, and not a link.");
  if (own) return own;
  const isIcon = (child: Child) => matches(child, ".icon");
  if (!label.every((child) => typeof child === "string" || isIcon(child)))
    return button({ class: "bk-trigger" }, label);
  const isNamed = label.some((child) => !isIcon(child) || elementOf(child)?.getAttribute("aria-label"));
  return Button({ "aria-label": isNamed ? undefined : word("moreOptions") }, label);
}

const Root = /* @__PURE__ */ component<Modifiers>("div.bk-popover", {
  parts: ["button", "panel"],
  requires: /* @__PURE__ */ styledWith(POPOVER_FILES),
  arrange([label, ...content], self) {
    const { id } = self;
    const name = self.root.getAttribute("aria-label") as TextValue;
    self.takeAttributes("aria-label");
    return whenKnown(elementOf(label)?.children ?? [], (known) => {
      const opener = buttonFor(known).with(self.part("button"));
      opener.with(defaults({ type: "button", id: id.map((id) => `${id}-button`), "aria-haspopup": "dialog" }));
      const labelling = name ? { "aria-label": name } : { "aria-labelledby": opener.getAttribute("id") as TextValue };
      const panel = div({ id, popover: true, role: "dialog" }, labelling, div(content), self.part("panel"));
      return [opener.with({ popovertarget: panel.getAttribute("id") as TextValue }), panel];
    });
  },
});

/**
 * Any content, beside the button that opens it. First comes the button, or its text and icon. `is("up")` and
 * `is("right")` say where it opens if there is room.
 * @example Popover("Share", Field("Link", Input({ value: "https://example.com/a", readonly: true })))
 * @key Enter, Space: Opens or closes it.
 * @key Tab: Goes into it, and closes it on leaving.
 * @key Escape: Closes it, and returns the focus to its button.
 */
export function Popover(label: Content, ...items: ComponentItem<Modifiers>[]): ComponentElement<Modifiers> {
  // In an element, which keeps the label apart from the content until the arrangement.
  return Root(div(label), ...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Popover, { _props: ["label"] });

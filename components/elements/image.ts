import {
  component,
  type ComponentElement,
  type ComponentItem,
  type Content,
  copyOf,
  defaults,
  type Element,
  elementOf,
  type Child,
  type Item,
  matches,
  type Node,
  type TextValue,
} from "../../core/index.js";
import { img } from "../../core/tags/html.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";

type Modifiers = ModifiersOf<"image" | "image img">;

/** Gives the items to what the figure shows. */
function fitted(media: Element, items: Item): Content {
  if (matches(media, img)) return media.with(items, defaults({ alt: "" }));
  if (!matches(media, "picture")) return media.with(items, { class: "has-ratio" });
  const sources = media.children.splice(0);
  return media.with(sources.map((child) => (matches(child, img) ? fitted(copyOf(child) as Element, items) : child)));
}

const Figure = /* @__PURE__ */ component<Modifiers, "img">("figure.image", {
  parts: ["figure", "img"],
  arrange([media, ...others], self) {
    const rounded = self.root.hasClass("is-rounded") && { class: "is-rounded" };
    self.root.removeClass("is-rounded");
    // Hiding only the picture would leave its frame on the page.
    const hidden = self.takeAttributes("hidden");
    const shown = copyOf(media);
    const isText = (child: Child) => typeof child === "string";
    const alt = matches(shown, img) && !self.root.getAttribute("alt") ? others.filter(isText).join("").trim() : "";
    const rest = alt ? others.filter((child) => !isText(child)) : others;
    return [
      shown ? fitted(shown, [rounded, self.takeAttributes(), alt !== "" && { alt }, self.part("img")]) : media,
      hidden,
      self.part("figure"),
      rest,
    ];
  },
});

/**
 * A picture from its address, or an element such as an `iframe`, in a frame of a fixed size or ratio.
 * Attributes and `is("rounded")` go to the picture, which counts as decoration unless it has an `alt`.
 * @example Image("/logo.png", is("64x64", "rounded"), { alt: "Logo" })
 */
export function Image(
  src: TextValue | Node,
  ...items: ComponentItem<Modifiers, "img">[]
): ComponentElement<Modifiers, "img"> {
  return Figure(elementOf(src as Child) ? (src as Node) : img({ src: src as TextValue }), ...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Image, { _props: ["src"] });

import { component, type ComponentElement, type ComponentItem, defaults, type Element } from "../../core/index.js";
import { glyphOf, type IconSource } from "../../icons/fa.js";
import { KIT_STYLES } from "../assets/kit-styles.js";
import { type Color, has, type ModifiersOf } from "../modifiers/modifiers.js";
import { spanText } from "./beside-icons.js";

type Modifiers = ModifiersOf<"icon"> | Color | "normal";

const COLORS = ["white", "black", "text", "primary", "link", "info", "success", "warning", "danger"] as const;
const SHADES = ["light", "dark"] as const;

/** Bulma colours icons as text, so `is-danger` becomes `has-text-danger`. */
function colorAsText(root: Element): void {
  if (!(root.getAttribute("class") as string | undefined)?.includes("is-")) return;
  const color = COLORS.find((name) => root.hasClass(`is-${name}`));
  const shade = SHADES.find((name) => root.hasClass(`is-${name}`));
  const name = color && shade ? (`${color}-${shade}` as const) : (color ?? shade);
  if (name) root.removeClass(`is-${color}`, `is-${shade}`).with(has(`text-${name}`));
}

const AS_IMAGE = /* @__PURE__ */ defaults({ role: "img" });
const HIDDEN = /* @__PURE__ */ defaults({ "aria-hidden": true });

const IconBox = /* @__PURE__ */ component<Modifiers, "span">("span.icon", {
  requires: [KIT_STYLES],
  arrange(children, { root }) {
    colorAsText(root);
    const labelled = root.getAttribute("aria-label") ?? root.getAttribute("aria-labelledby");
    return [labelled ? AS_IMAGE : HIDDEN, children];
  },
});

/**
 * An icon, from a Font Awesome name, an `fa()` glyph, an icon definition or any node.
 * Screen readers skip it, unless it has an `aria-label`.
 */
export function Icon(
  name: IconSource,
  ...items: ComponentItem<Modifiers, "span">[]
): ComponentElement<Modifiers, "span"> {
  return IconBox(glyphOf(name), ...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Icon, { _props: ["name"] });

/** Icons and text, lined up. */
export const IconText = /* @__PURE__ */ component<ModifiersOf<"icon-text"> | Color, "span">(
  "span.icon-text",
  (children, { root }) => {
    colorAsText(root);
    return spanText(children);
  },
);

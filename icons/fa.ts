import type { Attributes, Element, Node } from "../core/index.js";
import { cannotTake, factory, memo, NodeBase } from "../core/internal.js";
import { i } from "../core/tags/html.js";
import { path, svg } from "../core/tags/svg.js";
import { BRANDS } from "./font-package.generated.js";
import { type GlyphOptions, oneOf, optionAttributes } from "./glyph-options.js";
import type { BrandName, PaidFamily, RegularName, SolidName } from "./icon-names.generated.js";
import { STYLESHEET } from "./stylesheet.js";
import { warnOfUnknownIcon } from "./unknown-icons.development.js";

/** The name of a free Font Awesome icon. */
export type IconName = SolidName | RegularName | BrandName;

/** An icon from one of Font Awesome's icon packages, such as `faHouse`. */
export interface IconDefinition {
  readonly iconName: string;
  readonly icon: readonly [
    width: number,
    height: number,
    ligatures: unknown,
    unicode: string,
    path: string | readonly string[],
  ];
}

/** What an icon can be made from: a name, a definition, or any node, such as a glyph from `fa()`. */
export type IconSource = IconName | IconDefinition | Node;

/** The free styles that have the icon. */
type FreeStyle<Name> =
  | ([Name] extends [SolidName] ? "solid" : never)
  | ([Name] extends [RegularName] ? "regular" : never)
  | ([Name] extends [BrandName] ? "brands" : never);

type PaidStyle = "light" | "thin" | "semibold";
type Paid = { family: PaidFamily; style?: "solid" | "regular" | PaidStyle } | { family?: undefined; style: PaidStyle };

const STYLES = ["solid", "regular", "brands", "light", "thin", "semibold"];

const FontGlyph = /* @__PURE__ */ factory("i", { requires: [STYLESHEET] });
const StyledSvg = /* @__PURE__ */ factory("svg", { requires: [STYLESHEET] });

function className(what: string, name: string): string {
  if (/^[a-z\d-]+$/.test(name)) return `fa-${name}`;
  throw new TypeError(`${JSON.stringify(name)} is not the name of ${what}.`);
}

/** Searching the list of brands takes longer than all the rest of making a glyph. */
const usualStyle = /* @__PURE__ */ memo((name) => (BRANDS.includes(` ${name} `) ? "brands" : "solid"));

function fontGlyph(
  name: string,
  { family, style, ...options }: GlyphOptions & { family?: string; style?: string },
): Element {
  style ??= family ? "solid" : usualStyle(name);
  const classes = [
    family && className("a family of icons", family),
    `fa-${oneOf("style", style, STYLES)}`,
    className("an icon", name),
  ];
  // The free stylesheet cannot draw a paid icon, so its owner adds their own.
  const isFree = !family && STYLES.indexOf(style) <= STYLES.indexOf("brands");
  if (isFree) warnOfUnknownIcon(name, style);
  return (isFree ? FontGlyph : (i as typeof FontGlyph))({ class: classes }, optionAttributes(options));
}

function svgGlyph(definition: IconDefinition, options: Attributes[]): Element {
  const [width, height, , , paths] = definition.icon;
  const layers = [paths].flat();
  return (options.length > 0 ? StyledSvg : (svg as typeof StyledSvg))(
    { class: "bk-glyph", viewBox: `0 0 ${width} ${height}` },
    options,
    // Of a duotone icon's two paths the first is the paler, and either may be empty.
    layers.map((d, index) => d !== "" && path({ d, opacity: index < layers.length - 1 && 0.4 })),
  );
}

/**
 * A glyph from Font Awesome's font, in a free style that has the icon.
 * @example Icon(fa("bell", { style: "regular", size: "lg", animation: "shake" }))
 */
export function fa<Name extends IconName>(
  name: Name,
  options: (GlyphOptions & { style?: FreeStyle<Name> }) | undefined,
): Element;
/** A glyph from the font or, given an icon definition, as inline SVG, which loads no font. */
export function fa<Name extends IconName>(icon: Name | IconDefinition, options?: GlyphOptions): Element;
/** A glyph in a paid family or style. Add your own Font Awesome stylesheet to the document. */
export function fa(name: IconName | (string & {}), options: GlyphOptions & Paid): Element;
export function fa(icon: string | IconDefinition, options: GlyphOptions = {}): Element {
  if (typeof icon === "string") return fontGlyph(icon, options);
  if (!Array.isArray(icon?.icon)) throw cannotTake("An icon", icon, 'Give a name such as "house", or a definition.');
  return svgGlyph(icon, optionAttributes(options));
}

export function glyphOf(source: IconSource): Node {
  return source instanceof NodeBase ? source : fa(source);
}

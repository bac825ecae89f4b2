import { packageStylesheet } from "../core/document/files.js";
import { factory } from "../core/compose/component.js";
import type { Element } from "../core/index.js";
import { path, svg } from "../core/tags/svg.js";
import { cannotTake } from "../core/tree/errors.js";
import type { BrandName, RegularName, SolidName } from "./names.js";
import { BRANDS, FONT_CSS } from "./package.js";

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

const FontGlyph = /* @__PURE__ */ factory("i", { requires: [/* @__PURE__ */ packageStylesheet(FONT_CSS)] });

/** A Font Awesome glyph: from the font for a name, and as inline SVG for a definition. */
export function fa(icon: IconName | IconDefinition): Element {
  if (typeof icon === "string") {
    if (!/^[a-z\d-]+$/.test(icon)) throw new TypeError(`${JSON.stringify(icon)} is not the name of an icon.`);
    return FontGlyph({ class: `${BRANDS.includes(` ${icon} `) ? "fa-brands" : "fa-solid"} fa-${icon}` });
  }
  if (!Array.isArray(icon?.icon)) throw cannotTake("An icon", icon, 'Give a name such as "house", or a definition.');
  const [width, height, , , paths] = icon.icon as IconDefinition["icon"];
  return svg(
    { class: "bk-glyph", viewBox: `0 0 ${width} ${height}` },
    [paths].flat().map((d) => path({ d })),
  );
}

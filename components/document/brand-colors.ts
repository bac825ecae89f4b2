import { type Node, trusted } from "../../core/index.js";
import { asset, Rank } from "../../core/internal.js";
import { noscript, script, style } from "../../core/tags/html.js";
import { KIT_JS } from "../assets/kit-js.generated.js";
import { brandRules } from "./brand-rules.js";
import { type Hsl, readableLightness, type Rgb, toHsl } from "./contrast.js";

const NAMES = ["primary", "link", "info", "success", "warning", "danger"] as const;

/** The contrast that Bulma aims at for text on a colour. */
const AIM = 7;

/** The greys that coloured text stands on in each theme, where they are nearest to the text. */
const PAGE = { light: [221, 14, 96], dark: [221, 14, 14] } as const;

function readHex(name: string, hex: unknown): Rgb {
  if (!(NAMES as readonly string[]).includes(name))
    throw new TypeError(`BrandColors() has no colour "${name}". Its colours are: ${NAMES.join(", ")}.`);
  if (typeof hex !== "string" || !/^#([\da-f]{3}){1,2}$/i.test(hex))
    throw new TypeError(`BrandColors() needs a hex colour such as "#7c3aed" for "${name}".`);
  const value = parseInt((hex.length === 4 ? hex.replace(/\w/g, "$&$&") : hex).slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

/** Bulma's variables for one colour, in the form that `brandRules` takes. */
function palette(name: string, rgb: Rgb): { light: string; dark: string } {
  const color = toHsl(rgb);
  const [hue, saturation, lightness] = color;
  const entry = (variable: string, value: number, unit = "%") => `${name}-${variable}:${+value.toFixed(2)}${unit};`;
  const shade = (level: number): Hsl => [hue, saturation, Math.min(Math.max(level, 0), 100)];
  const textOn = (variable: string, ...levels: number[]) =>
    entry(`${variable}invert-l`, readableLightness(shade(levels[0] as number), levels.map(shade), AIM));
  // A message has the page's lightness in the colour's hue.
  const asText = (page: Hsl) => entry("on-scheme-l", readableLightness(color, [page, shade(page[2])]));

  const light = [
    `${name}-rgb:${rgb.join()};`,
    entry("h", hue, "deg"),
    entry("s", saturation),
    entry("l", lightness),
    textOn("", lightness),
    textOn("light-", 88),
    textOn("dark-", 21),
    asText(PAGE.light),
  ];
  // Bulma's numbered shades lie within 2% of their numbers.
  for (let level = 0; level <= 100; level += 5)
    light.push(textOn(`${`${level}`.padStart(2, "0")}-`, level - 2, level + 2));
  return { light: light.join(""), dark: asText(PAGE.dark) };
}

/**
 * Replaces Bulma's colours on the whole page, and works out readable text for each, in both themes.
 * @example Document(BrandColors({ primary: "#7c3aed", link: "#0b7285" }), page)
 */
export function BrandColors(colors: { readonly [Name in (typeof NAMES)[number]]?: `#${string}` }): Node {
  const given = Object.entries(colors).filter(([, hex]) => hex !== undefined);
  const palettes = given.map(([name, hex]) => palette(name, readHex(name, hex)));
  const light = palettes.map((one) => one.light).join("");
  const dark = palettes.map((one) => one.dark).join("");
  const rules = style(trusted(brandRules(light, dark)));
  const key = `brand-${given.join("-").replace(/\W+/g, "-")}`;
  // Local assets promise to work under `default-src 'self'`, which forbids a style element but lets a script set variables.
  // The fragment tells this tag from the kit's plain one, for code that adds only the scripts that a page lacks.
  return asset(key, Rank.kit, ({ localAssets: local }) =>
    local === undefined
      ? rules
      : [
          script({ src: `${local}/${KIT_JS.name}#${key}`, "data-bk-light": light, "data-bk-dark": dark }),
          noscript(rules),
        ],
  );
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(BrandColors, { _props: ["...danger info link primary success warning"], _takesNoItems: true });

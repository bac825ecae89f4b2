import type { Attributes } from "../core/index.js";
import { ANIMATIONS } from "./animations.generated.js";

const SIZES = [
  "2xs",
  "xs",
  "sm",
  "lg",
  "xl",
  "2xl",
  "1x",
  "2x",
  "3x",
  "4x",
  "5x",
  "6x",
  "7x",
  "8x",
  "9x",
  "10x",
] as const;

/** The options that only pick a class: the prefix of the class, and the choices. */
const CHOICES = {
  size: ["fa-", SIZES],
  width: ["fa-width-", ["auto", "fixed"]],
  canvas: ["fa-canvas-", ["square", "roomy"]],
  flip: ["fa-flip-", ["horizontal", "vertical", "both"]],
  pull: ["fa-pull-", ["start", "end", "left", "right"]],
  stack: ["fa-stack-", ["1x", "2x"]],
} as const;

/** Options, and the variable that each sets, less `--fa-`. */
type Variables = Readonly<Record<string, string>>;

const TIMING: Variables = {
  delay: "animation-delay",
  direction: "animation-direction",
  duration: "animation-duration",
  iterationCount: "animation-iteration-count",
  timing: "animation-timing",
};

const BORDER = {
  boxSizing: "border-box-sizing",
  color: "border-color",
  padding: "border-padding",
  radius: "border-radius",
  style: "border-style",
  width: "border-width",
} as const;

type Choice<Option extends keyof typeof CHOICES> = (typeof CHOICES)[Option][1][number];
type AnimationName = keyof typeof ANIMATIONS;
type Time = `${number}s` | `${number}ms`;

interface Timing {
  delay?: Time;
  direction?: "normal" | "reverse" | "alternate" | "alternate-reverse";
  duration?: Time;
  iterationCount?: number | "infinite";
  /** A CSS easing function. */
  timing?: string;
}

type Animation = {
  [Name in AnimationName]: { name: Name } & Timing & { [Option in keyof (typeof ANIMATIONS)[Name]]?: string | number };
}[AnimationName];

/** How a glyph is sized, turned, placed and animated. */
export interface GlyphOptions {
  /** Relative to the text around it. */
  size?: Choice<"size">;
  /** Glyphs are 1.25em wide, unless this is `"auto"`. */
  width?: Choice<"width">;
  /** Adds room around the glyph. */
  canvas?: Choice<"canvas">;
  /** Degrees clockwise, after any flip. An angle that is no multiple of 90 needs a `style` attribute. */
  rotate?: number;
  /** Mirrors the glyph. */
  flip?: Choice<"flip">;
  /** Draws a border. Its details need a `style` attribute. */
  border?: boolean | { [Option in keyof typeof BORDER]?: string };
  /** Floats the glyph to one side of the text. */
  pull?: Choice<"pull">;
  /** The glyph's size as a layer of an `IconStack`. */
  stack?: Choice<"stack">;
  /** Makes the glyph white, to stand on another in a stack. */
  inverse?: boolean;
  /** A name, or a name with options. Options other than `direction: "reverse"` need a `style` attribute. */
  animation?: AnimationName | Animation | false;
}

/** Returns the value if it is one of the choices, and throws if not. */
export function oneOf(what: string, value: unknown, choices: readonly string[]): string {
  if (choices.includes(value as string)) return value as string;
  throw new TypeError(`${JSON.stringify(value)} is no ${what} of an icon. Use one of: ${choices.join(", ")}.`);
}

function variables(what: string, given: object, known: Variables): Attributes {
  const entries = Object.entries(given).map(([option, value]) => [
    `--fa-${known[oneOf(what, option, Object.keys(known))]}`,
    value as unknown,
  ]);
  return { style: Object.fromEntries(entries) as Record<string, string> };
}

function rotation(degrees: number): Attributes {
  if (!Number.isFinite(degrees)) throw new TypeError('"rotate" on an icon needs a number of degrees.');
  if (degrees % 90 !== 0) return { class: "fa-rotate-by", style: { "--fa-rotate-angle": `${degrees}deg` } };
  const turn = ((degrees % 360) + 360) % 360;
  return { class: turn > 0 && `fa-rotate-${turn}` };
}

function animated(animation: AnimationName | Animation): Attributes[] {
  const { name, ...options }: Animation = typeof animation === "string" ? { name: animation } : animation;
  const classes = [`fa-${oneOf("animation", name, Object.keys(ANIMATIONS))}`];
  if (options.direction === "reverse") {
    // Despite its name, this class reverses any animation.
    classes.push("fa-spin-reverse");
    delete options.direction;
  }
  return [{ class: classes }, variables(`"${name}" option`, options, { ...TIMING, ...ANIMATIONS[name] })];
}

/** The classes and variables for a glyph's options. */
export function optionAttributes({ rotate, border, inverse, animation, ...choices }: GlyphOptions): Attributes[] {
  const attributes: Attributes[] = [];
  for (const [option, value] of Object.entries(choices)) {
    oneOf("option", option, [...Object.keys(CHOICES), "rotate", "border", "inverse", "animation"]);
    const [prefix, names] = CHOICES[option as keyof typeof CHOICES];
    if (value) attributes.push({ class: prefix + oneOf(option, value, names) });
  }
  if (rotate !== undefined) attributes.push(rotation(rotate));
  if (border)
    attributes.push({ class: "fa-border" }, border === true ? {} : variables("border option", border, BORDER));
  if (inverse) attributes.push({ class: "fa-inverse" });
  if (animation) attributes.push(...animated(animation));
  // Font Awesome does all three with `transform`, so that only one would show. The kit's stylesheet combines them.
  if ([rotate, choices.flip, animation].filter(Boolean).length > 1) attributes.push({ class: "bk-turned" });
  return attributes;
}

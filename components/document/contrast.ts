/** A colour as Bulma holds it: hue in degrees, saturation and lightness in percent. */
export type Hsl = readonly [hue: number, saturation: number, lightness: number];

/** Red, green and blue, each from 0 to 255. */
export type Rgb = readonly [red: number, green: number, blue: number];

export function toHsl([red, green, blue]: Rgb): Hsl {
  const max = Math.max(red, green, blue);
  const min = Math.min(red, green, blue);
  const range = max - min;
  const lightness = (max + min) / 5.1;
  if (range === 0) return [0, 0, lightness];
  const sixth =
    max === red ? (green - blue) / range : max === green ? (blue - red) / range + 2 : (red - green) / range + 4;
  return [(sixth * 60 + 360) % 360, (range / (255 - Math.abs(max + min - 255))) * 100, lightness];
}

/** Relative luminance, as WCAG defines it. */
function luminance([hue, saturation, lightness]: Hsl): number {
  const reach = (saturation * Math.min(lightness, 100 - lightness)) / 10_000;
  const linear = (offset: number) => {
    const turn = (offset + hue / 30) % 12;
    const value = lightness / 100 - reach * Math.max(-1, Math.min(turn - 3, 9 - turn, 1));
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  };
  return 0.2126 * linear(0) + 0.7152 * linear(8) + 0.0722 * linear(4);
}

function contrast(one: Hsl, other: Hsl): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** WCAG asks for 4.5. The rest allows for the browser's rounding. */
const READABLE = 4.55;

/**
 * The lightness nearest to the colour's own at which it has this contrast with every background.
 * It goes towards white if white text can be read on them, and otherwise towards black.
 */
export function readableLightness(
  [hue, saturation, start]: Hsl,
  backgrounds: readonly Hsl[],
  ratio = READABLE,
): number {
  const worst = (lightness: number) =>
    Math.min(...backgrounds.map((behind) => contrast([hue, saturation, lightness], behind)));
  const end = worst(100) >= Math.min(READABLE, worst(0)) ? 100 : 0;
  for (let lightness = start; Math.abs(end - lightness) >= 1; lightness += end > start ? 1 : -1) {
    if (worst(lightness) >= ratio) return lightness;
  }
  return end;
}

import type { Color } from "../../index.js";

const COLORS = ["link", "success", "warning", "danger", "info", "text", "primary"] as const;

/** These two are hard to tell apart. */
const hue = (color: Color | undefined) => (color === "primary" ? "success" : color);

/** The class of each series or slice. One with no colour of its own differs from its neighbours, which go round. */
export function colorClasses(entries: readonly { color?: Color | undefined }[]): string[] {
  const colors = entries.map(({ color }) => color);
  for (const [index, own] of colors.entries()) {
    const taken = [colors[index - 1], colors[(index + 1) % colors.length]].map(hue);
    const inTurn = COLORS.map((_, step) => COLORS[(index + step) % COLORS.length]);
    colors[index] = own ?? inTurn.find((color) => !taken.includes(hue(color)));
  }
  return colors.map((color) => `is-${color}`);
}

import type { Content } from "../../../core/index.js";
import { text, title } from "../../../core/tags/svg.js";
import type { Axis } from "./chart-data.js";
import { percent } from "./chart-spec.js";

/** About how wide a character of the chart's 12-pixel text is. */
export const CHARACTER = 7;

/** A longer label is cut. */
export const MAX_LABEL = 14;

/** The most labels that fit side by side on a phone once they are tilted. */
export const MAX_TILTED = 16;

/** The least that a plot is wide in each of the three sizes that the stylesheet tells apart. */
const WIDTHS = { wide: 800, medium: 420, narrow: 230 };

/** How many characters wide a text is. Those of Chinese, Japanese and Korean count twice. */
export function widthOf(label: string): number {
  return [...label].length + (label.match(/[\u2e80-\ud7af\uff00-\uff60]/g)?.length ?? 0);
}

function shortened(label: string): Content {
  const letters = [...label];
  return letters.length > MAX_LABEL ? [`${letters.slice(0, MAX_LABEL - 1).join("")}…`, title(label)] : label;
}

/** The width that all the labels need, side by side. */
function roomFor(ticks: Axis["ticks"]): number {
  const longest = ticks.reduce((most, { text }) => Math.max(most, widthOf(text)), 1);
  return ticks.length * (Math.min(longest, MAX_LABEL) * CHARACTER + 14);
}

function label({ x, text: name }: Axis["ticks"][number], size?: string): Content {
  return text({ class: size, x: percent(x), y: "100%", dy: 20, "text-anchor": "middle" }, shortened(name));
}

/** Each label is marked with the narrowest size at which it has room, and the stylesheet hides it below that. */
export function thinnedLabels(ticks: Axis["ticks"]): Content {
  const room = roomFor(ticks);
  // Each step is a multiple of the next, so that the labels stay evenly spaced.
  const wide = Math.ceil(room / WIDTHS.wide);
  const medium = wide * Math.ceil(room / WIDTHS.medium / wide);
  const narrow = medium * Math.ceil(room / WIDTHS.narrow / medium);
  const first = Math.floor(wide / 2);
  return ticks.map((tick, index) => {
    const step = index - first;
    const size = step % narrow === 0 ? undefined : step % medium === 0 ? "bk-from-medium" : "bk-from-wide";
    return step % wide === 0 && label(tick, size);
  });
}

/** Every label, and the classes by which the stylesheet tilts them where they would touch. */
export function allLabels(ticks: Axis["ticks"]): { labels: Content; classes: (string | false)[] } {
  const room = roomFor(ticks);
  const [size] = Object.entries(WIDTHS).find(([, width]) => room > width) ?? [];
  const isLong = ticks.some(({ text }) => widthOf(text) > MAX_LABEL / 2);
  return { labels: ticks.map((tick) => label(tick)), classes: size ? [`bk-tilt-${size}`, isLong && "bk-long"] : [] };
}

import { scaleLinear } from "d3-scale";
import type { Content } from "../../../core/index.js";
import { a, div, span } from "../../../core/tags/html.js";
import { line, rect, svg, title } from "../../../core/tags/svg.js";
import { asDecimal, sumOf } from "../values/decimal.js";
import { bucketName, type ChartData, extentOf, spansAt } from "./chart-data.js";
import { percent } from "./chart-spec.js";
import type { Bucket } from "./figures.js";

/** The height of a bar, and of the line of text beside it. */
const LINE = 20;
const GAP = 3;

/** A row for each category: its name, which can wrap, its bars, and their values or their sum. */
export function horizontalBars(
  data: ChartData,
  stacked: boolean | undefined,
  hrefs?: readonly (string | undefined)[],
): Content {
  // Screen readers get a table in place of the picture. A link cannot be hidden from them.
  const [whole, piece] = hrefs ? [{}, { "aria-hidden": true }] : [{ "aria-hidden": true }, {}];
  const x = scaleLinear(extentOf(data, stacked), [0, 100]);
  const reach = (place: number) => Math.max(...spansAt(data, place, stacked).map((ends) => Math.abs(ends?.[1] ?? 0)));

  const row = (bucket: Bucket) => {
    const place = bucket.reduce((best, place) => (reach(place) > reach(best) ? place : best));
    const decimals = data.series.map(({ figures }) => figures[place]?.decimal);
    const texts = (stacked ? [asDecimal(sumOf(decimals))] : decimals).map((decimal) =>
      decimal === undefined ? "–" : data.write(decimal),
    );
    const bars = spansAt(data, place, stacked).map((ends, at) => {
      const [start, end] = ends?.map(x) ?? [];
      const { name, color } = data.series[at] ?? {};
      if (start === undefined || end === undefined) return undefined;
      return rect(
        { class: color, x: percent(Math.min(start, end)), width: percent(Math.abs(end - start)) },
        { y: (stacked ? 0 : at * LINE) + GAP, height: LINE - 2 * GAP, rx: stacked ? undefined : 3 },
        title(`${name}: ${data.write(decimals[at] as string)}`),
      );
    });
    const zero = x(0) > 0 && line({ class: "bk-zero", x1: percent(x(0)), x2: percent(x(0)), y2: "100%" });
    const href = bucket.length === 1 ? hrefs?.[data.order[place] as number] : undefined;
    return [
      span(href === undefined ? bucketName(data, bucket) : a({ href }, bucketName(data, bucket))),
      svg({ width: "100%", height: texts.length * LINE }, piece, bars, zero),
      span(
        piece,
        texts.map((text) => span(text)),
      ),
    ];
  };
  return div({ class: "bk-bar-rows" }, whole, data.buckets.map(row));
}

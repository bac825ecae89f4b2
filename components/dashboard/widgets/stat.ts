import { component, type ComponentElement, type ComponentItem, type Content, split } from "../../../core/index.js";
import { div, p, span } from "../../../core/tags/html.js";
import { Icon, is, type ModifiersOf } from "../../index.js";
import { STYLED } from "../assets.js";
import { Sparkline } from "../charts/sparkline.js";
import { say } from "../say.js";
import { asDecimal, type Numeric, scaleOf } from "../values/decimal.js";
import { Locale, type LocaleSettings, numberFormat } from "../values/locale.js";
import { roundedNumber } from "../values/show-number.js";

/** One figure, and how it is going. */
export interface StatSpec<Value = Content, Point = number | null> {
  label: string;
  /** A number is formatted, also as text from a database. Other content is shown as it is. */
  value: Value;
  format?: Intl.NumberFormatOptions;
  /** The change as a fraction: 0.05 is up by 5%. One that is not finite, as after a zero, is not shown. */
  trend?: number | undefined;
  /** Which way is good news. Default: `"up"`. */
  good?: "up" | "down";
  /** Recent values, oldest first. */
  sparkline?: readonly Point[];
}

const Root = /* @__PURE__ */ component<ModifiersOf>("div.bk-stat", {
  requires: STYLED,
  arrange(children) {
    const [labels, figures, icons, lines, notes] = split(
      children,
      ".bk-stat-label",
      ".bk-figure",
      ".icon",
      ".bk-sparkline",
    );
    return [labels, icons, figures, notes.length > 0 && div({ class: "bk-note" }, notes), lines];
  },
});

function figure(
  value: Content | Numeric,
  format: Intl.NumberFormatOptions | undefined,
  settings: LocaleSettings,
): Content {
  const decimal = asDecimal(value);
  // Text such as "007" or "1e3" is a name, and no database writes a number so.
  if (decimal === undefined || (typeof value === "string" && value !== decimal))
    return typeof value === "number" ? say("noData") : (value as Content);
  const minimumFractionDigits = typeof value === "string" ? Math.min(scaleOf(value), 3) : 0;
  return roundedNumber(settings, format ?? { minimumFractionDigits })(decimal);
}

function trendMark(trend: number, good: string, settings: LocaleSettings): Content {
  const way = Math.abs(trend) < 0.0005 ? "flat" : trend > 0 ? "up" : "down";
  const [icon, word] = (
    { up: ["arrow-up", "trendUp"], down: ["arrow-down", "trendDown"], flat: ["minus", "trendFlat"] } as const
  )[way];
  return span(
    { class: ["bk-trend", way !== "flat" && (way === good ? "is-success" : "is-danger")] },
    Icon(icon, is("small")),
    span(is("sr-only"), say(word), " "),
    numberFormat(settings, { style: "percent", maximumFractionDigits: 1 }).format(Math.abs(trend)),
  );
}

/**
 * A card with one figure. An `Icon` goes in its corner, and other content becomes a note below the figure.
 * @example Stat({ label: "Orders", value: 1204, trend: 0.08, sparkline: [3, 5, 4, 8] }, "Last 30 days")
 */
export function Stat(
  { label, value, format, trend, good = "up", sparkline }: StatSpec<Content | Numeric, Numeric | null | undefined>,
  ...items: ComponentItem<ModifiersOf>[]
): ComponentElement<ModifiersOf> {
  return Root(
    p({ class: "bk-stat-label" }, label),
    div({ class: "bk-figure" }, (scope) => [
      span(() => figure(value, format, scope.get(Locale))),
      Number.isFinite(trend) && trendMark(trend as number, good, scope.get(Locale)),
    ]),
    sparkline && Sparkline(sparkline),
    ...items,
  );
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Stat, { _props: ["...format good label sparkline trend value"] });

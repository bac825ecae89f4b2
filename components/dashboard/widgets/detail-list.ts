import { component, type ComponentElement, type ComponentItem, type Content, type Scope } from "../../../core/index.js";
import { dd, div, dt } from "../../../core/tags/html.js";
import type { ModifiersOf } from "../../index.js";
import { STYLED } from "../assets.js";
import { isNumber } from "../values/decimal.js";
import { formatter, type ValueFormat } from "../values/kinds.js";
import { Locale } from "../values/locale.js";
import type { Options } from "../values/options.js";
import { relativeIfAsked } from "../values/relative-time.js";

const Root = /* @__PURE__ */ component<ModifiersOf, "dl">("dl.bk-details", { requires: STYLED });

/** As a column's: `labels` stand for their values, and `cell` makes content of the text. */
type DetailFormat = ValueFormat & { labels?: Options | undefined; cell?: (text: string) => Content };

type Detail =
  | readonly [label: Content, value: Content | Date | { toFixed(): string }]
  | readonly [label: Content, value: unknown, format: DetailFormat];

/** Data is written as a table's cell would be. Other content stays as it is. */
function shown(value: unknown, format: DetailFormat | undefined, scope: Scope): Content {
  const declared = format ?? (value instanceof Date ? { type: "datetime" } : undefined);
  if (!declared && typeof value !== "boolean" && !isNumber(value)) return value as Content;
  const settings = scope.get(Locale);
  const text = formatter(declared ?? {}, { ...settings, scope, labels: format?.labels })(value);
  return format?.cell ? format.cell(text) : relativeIfAsked(value, text, declared ?? {}, settings);
}

/**
 * The facts about one thing, as labels and values. An empty value shows as a dash. A third entry says how to write
 * the value, as a column's `type` and `format` do.
 * @example DetailList([["Customer", order.customer], ["Total", order.total, { type: "money", currency: "EUR" }]])
 */
export function DetailList(
  // An array is an iterable too, but where it is named, the compiler words a mistake in one briefly.
  entries: readonly Detail[] | Iterable<Detail>,
  ...items: ComponentItem<ModifiersOf, "dl">[]
): ComponentElement<ModifiersOf, "dl"> {
  const rows = [...entries].map((entry) => {
    if (!Array.isArray(entry)) throw new TypeError('DetailList() takes a list of pairs, such as [["Album", "War"]].');
    const [label, value, format] = entry as [Content, unknown, DetailFormat?];
    // In a function, whose result is only ever content: data cannot become attributes.
    return div(
      dt(label),
      dd((scope) => shown(value, format, scope)),
    );
  });
  return Root(rows, ...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(DetailList, { _props: ["entries"] });

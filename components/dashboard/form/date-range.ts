import {
  type Arrange,
  type Attributes,
  component,
  type ComponentElement,
  type ComponentItem,
  type Element,
  type HtmlAttributes,
  type Item,
  type Scope,
  type Value,
} from "../../../core/index.js";
import { span } from "../../../core/tags/html.js";
import { Input, type ModifiersOf } from "../../index.js";
import { STYLED } from "../assets.js";
import { rangeHelpers } from "../controls/calendar.js";
import { type Period, periodsOf, type Presets } from "../controls/presets.js";
import { subName } from "../controls/sub-name.js";
import { say } from "../say.js";
import { firstSettings, Locale, type LocaleSettings } from "../values/locale.js";
import { isDay } from "../values/moment.js";

/** An input for a day. A date picker would drop text that is no ISO date, so that is shown as text. */
export function dayInput(value: string | undefined): Element {
  return Input({ type: !value || (isDay(value) && !value.startsWith("0000")) ? "date" : "text", value });
}

type RangeItem =
  ComponentItem<ModifiersOf> | Pick<HtmlAttributes["input"], "name" | "required" | "disabled" | "min" | "max" | "form">;

interface Days {
  from?: string | undefined;
  to?: string | undefined;
  /** Periods to choose at once, such as the last 30 days. Today is that of the `Locale`'s zone. */
  presets?: Presets | undefined;
  /** A button that opens two months to choose in, or one on a narrow screen. */
  calendar?: boolean | undefined;
}

/** The part of a period that is within the limits, if any is. */
function within(period: Period, min: unknown, max: unknown): Period[] {
  const from = typeof min === "string" && min > period.from ? min : period.from;
  const to = typeof max === "string" && max !== "" && max < period.to ? max : period.to;
  return from <= to ? [{ ...period, from, to }] : [];
}

function arrangeFor({ from = "", to = "", presets = false, calendar = false }: Days, own: LocaleSettings): Arrange {
  return (rest, self) => {
    const [name, min, max, disabled, form] = ["name", "min", "max", "disabled", "form"].map((attribute) =>
      self.root.getAttribute(attribute),
    );
    const shared = self.takeAttributes("name", "required", "disabled", "min", "max", "form", "aria-invalid");
    const end = (which: "from" | "to", value: string) =>
      dayInput(value ?? "").with(
        shared,
        { name: subName(name as Value<string>, which), "aria-label": say(which) },
        self.part(which),
      );
    const helpers = (scope: Scope) => {
      const settings = firstSettings(own, scope.get(Locale));
      const periods = periodsOf(presets, settings).flatMap((period) => within(period, min, max));
      const attributes = { name: subName(name as Value<string>, "preset"), disabled, form } as Attributes;
      return rangeHelpers({ periods, hasCalendar: calendar, disabled, attributes, settings }, scope);
    };
    return [
      end("from", from),
      span({ "aria-hidden": true }, "–"),
      end("to", to),
      (presets || calendar) && helpers,
      rest,
    ];
  };
}

/** For a form whose spec has a locale or a zone of its own. */
export function localDateRange(days: Days, settings: LocaleSettings): ComponentElement<ModifiersOf> {
  const arrange = arrangeFor({ ...days }, settings);
  return component<ModifiersOf>("div.bk-range[role=group]", { requires: STYLED, parts: ["from", "to"], arrange })();
}

/**
 * Two days, as `YYYY-MM-DD`. With the name `stay`, they are posted as `stay.from` and `stay.to`.
 * @example Field("Stay", DateRange({ from: "2030-01-01" }, { name: "stay" }))
 * @example DateRange({ presets: ["last-30-days", "this-quarter"], calendar: true }, { name: "sold" })
 * @key Left, Right, Up, Down, Home, End: In the calendar, moves among the days.
 * @key PageUp, PageDown: Moves by a month, or with Shift by a year.
 * @key Enter, Space: Chooses one end, and then the other.
 * @key Escape: Closes the calendar.
 */
export function DateRange(days: Days, ...items: RangeItem[]): ComponentElement<ModifiersOf> {
  return localDateRange(days, {}).with(items as Item<never, never>);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(DateRange, { _props: ["...calendar from presets to"] });

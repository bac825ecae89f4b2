import type { Content, Element } from "../../../core/index.js";
import { span, time } from "../../../core/tags/html.js";
import { AGO_FILES, styledWith } from "../assets.js";
import type { ValueFormat } from "./kinds.js";
import type { LocaleSettings } from "./locale.js";
import { asDay, asInstant, isDay } from "./moment.js";

const ASSETS = /* @__PURE__ */ styledWith(AGO_FILES);

/** A value as a `datetime` attribute has it, if it is a day or an instant. */
function momentOf(value: unknown, isDeclaredDay: boolean, settings: LocaleSettings): string | undefined {
  if (isDeclaredDay || (typeof value === "string" && isDay(value))) return asDay(value, settings);
  const instant = asInstant(value);
  return instant && new Date(instant.time).toISOString();
}

/**
 * The exact `text` of a value, in a `time` if its format is `relative`. The browser adds how long ago that is. The
 * server never reads its clock, so a page stays right however long it is kept.
 */
export function relativeIfAsked(
  value: unknown,
  text: string,
  declared: ValueFormat,
  settings: LocaleSettings,
  element?: Element,
): Content {
  if (!("relative" in declared && declared.relative)) return text;
  if (declared.type !== "date" && declared.type !== "datetime")
    throw new TypeError('`relative` needs the type "date" or "datetime".');
  if (declared.wallClock)
    throw new TypeError("A `wallClock` time has no zone, so it cannot be `relative`. Leave one of the two out.");
  const datetime = momentOf(value, declared.type === "date", settings);
  if (datetime === undefined) return text;
  return (element ?? time()).with(
    { class: "bk-ago", datetime, title: text, "data-bk-locale": settings.locale, "data-bk-zone": settings.timeZone },
    ASSETS,
    span(),
    span(text),
  );
}

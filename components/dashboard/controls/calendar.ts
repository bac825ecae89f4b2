import { type Attributes, component, type Content, type Scope, withId } from "../../../core/index.js";
import { button, div, option } from "../../../core/tags/html.js";
import { Button, Select, Words } from "../../index.js";
import { CALENDAR_FILES, lineIcon, styledWith } from "../assets.js";
import { say } from "../say.js";
import type { LocaleSettings } from "../values/locale.js";
import type { Period } from "./presets.js";

const CALENDAR = "M3 3h10a1 1 0 0 1 1 1v9a1 1 0 0 1-1 1H3a1 1 0 0 1-1-1V4a1 1 0 0 1 1-1zM2 6.5h12M5 1.5v3m6-3v3";

const Helpers = /* @__PURE__ */ component("div.bk-periods", { requires: /* @__PURE__ */ styledWith(CALENDAR_FILES) });

const valueOf = ({ from, to }: Period) => `${from}/${to}`;

/** From 1 for Monday. Not every browser knows it, so the server says. */
function firstWeekday(locale: string): number {
  type WeekInfo = { firstDay: number } | undefined;
  const known = new Intl.Locale(locale) as { weekInfo?: WeekInfo; getWeekInfo?: () => WeekInfo };
  return (known.getWeekInfo?.() ?? known.weekInfo)?.firstDay ?? 1;
}

/** The script draws the months. */
function calendar({ periods, disabled, settings }: Offer, scope: Scope): Content {
  const { locale = scope.get(Words).language ?? "en-US", timeZone = "UTC" } = settings;
  const turn = (by: number, label: `${"previous" | "next"}${"Month" | "Year"}`, path: string) =>
    button({ type: "button", "data-bk-turn": by, "aria-label": say(label) }, lineIcon(path));
  return withId((id) => [
    Button({ popovertarget: id, "aria-label": say("calendar"), disabled: disabled as boolean }, lineIcon(CALENDAR)),
    div(
      { id, class: "bk-calendar", popover: true, role: "dialog", "aria-label": say("calendar") },
      { "data-bk-locale": locale, "data-bk-zone": timeZone, "data-bk-weekday": firstWeekday(locale) },
      periods.length > 0 &&
        div(
          { class: "bk-presets", role: "group", "aria-label": say("period") },
          periods.map((period) => button({ type: "button", value: valueOf(period) }, period.label)),
        ),
      div(
        { class: "bk-months" },
        turn(-12, "previousYear", "m8 3-5 5 5 5m5-10-5 5 5 5"),
        turn(-1, "previousMonth", "m10 3-5 5 5 5"),
        turn(1, "nextMonth", "m6 3 5 5-5 5"),
        turn(12, "nextYear", "m8 3 5 5-5 5M3 3l5 5-5 5"),
        div(),
      ),
    ),
  ]);
}

interface Offer {
  periods: Period[];
  hasCalendar: boolean;
  disabled: unknown;
  settings: LocaleSettings;
  /** For the list of the periods. Without JavaScript, what is chosen in it is posted, and counts before the days. */
  attributes: Attributes;
}

/** What stands after the two days of a range. */
export function rangeHelpers(offer: Offer, scope: Scope): Content {
  const { periods, hasCalendar, attributes } = offer;
  return Helpers(
    periods.length > 0 &&
      Select(
        { class: hasCalendar && "bk-without-script", "aria-label": say("period") },
        attributes,
        option({ value: "" }, say("period")),
        periods.map((period) => option({ value: valueOf(period) }, period.label)),
      ),
    hasCalendar && calendar(offer, scope),
  );
}

import { DateRange } from "../../components/dashboard/index.js";
import { Button, Dropdown, DropdownDivider, is, spacing } from "../../components/index.js";
import { type Content, part } from "../../core/index.js";
import { a, form, input } from "../../core/tags/html.js";
import { type RequestContext, say } from "../records/context.js";
import { LIMITS, type Period, type Preset, PRESETS } from "../records/periods.js";
import { daysText } from "./figure-text.js";

function presetLabel(context: RequestContext, preset: Preset): string {
  return {
    today: say(context, "today"),
    "last-7-days": say(context, "lastDays", { count: 7 }),
    "last-30-days": say(context, "lastDays", { count: 30 }),
    "this-month": say(context, "thisMonth"),
    "last-month": say(context, "lastMonth"),
    "this-year": say(context, "thisYear"),
    "last-12-months": say(context, "lastTwelveMonths"),
  }[preset];
}

/** Links and a form that lead to the same page, with another period. */
export function periodPicker(context: RequestContext, period: Period): Content {
  const others = [...context.url.searchParams].filter(([name]) => !/^(period(\.|$)|bk-)/.test(name));
  const links = (Object.keys(PRESETS) as Preset[]).map((preset) =>
    a(
      { href: `?${new URLSearchParams([...others, ["period", preset]]).toString()}` },
      is(preset === period.preset && "active"),
      presetLabel(context, preset),
    ),
  );
  const label = period.preset ? presetLabel(context, period.preset) : daysText(context, period);
  return Dropdown(
    is("right"),
    label,
    part("button", { "aria-label": `${say(context, "period")}: ${label}` }),
    links,
    DropdownDivider(),
    form(
      others.map(([name, value]) => input({ type: "hidden", name, value })),
      DateRange(period, { name: "period", min: LIMITS.from, max: LIMITS.to, "aria-label": say(context, "period") }),
      Button({ type: "submit" }, is("small"), spacing("mt-2"), say(context, "apply")),
    ),
  );
}

// Each shape of figure as a card.
import { BarChart, DonutChart, LineChart, Stat, Timeline, TimelineItem } from "../../components/dashboard/index.js";
import { has, Icon, is } from "../../components/index.js";
import type { Content } from "../../core/index.js";
import { a, div, p, small } from "../../core/tags/html.js";
import type { Field, Figure } from "../model/resource.js";
import { addressOf } from "../records/addresses.js";
import { type RequestContext, say } from "../records/context.js";
import { sliceAddress } from "../records/figure-rows.js";
import { advisingOn, largestGroups, latestRows, talliesInSteps, tallyOf } from "../records/figures.js";
import { visibleFields } from "../records/gate.js";
import { type Period, stepsOf } from "../records/periods.js";
import { together, valueOf } from "../records/tallies.js";
import { titleOf } from "../records/values.js";
import { daysText, figureText, groupLabels, numberFormatOf, stepLabels } from "./figure-text.js";
import { gistFields, gistOf } from "./gist.js";
import { type Tile, titledCard } from "./tile.js";
import { colorOf } from "./values.js";

/** The most values of a field that a chart has. */
export const MAX_GROUPS = 8;

/** `period` is that of the page, which a figure with no `over` does not go by. */
interface Shown {
  context: RequestContext;
  figure: Figure;
  period: Period | undefined;
  href: string;
}

function trendOf(now: string | null, before: string | null): number | undefined {
  // From a loss, a smaller loss is a rise.
  return now === null || before === null ? undefined : (Number(now) - Number(before)) / Math.abs(Number(before));
}

/** Beside figures of a period, one that has none says so. */
const timelessNote = ({ context, figure, period }: Shown) => period && !figure.dated && say(context, "allTime");

async function stat(shown: Shown) {
  const { context, figure, period, href } = shown;
  const { label, dated, options, resource } = figure;
  const linked = (value: string | null) => a({ href }, figureText(context, figure, value));
  if (!dated || !period) {
    const value = linked(valueOf(figure, await tallyOf(context, figure)));
    return Stat({ label, value }, Icon(resource.options.icon ?? "table"), timelessNote(shown));
  }
  const steps = await talliesInSteps(context, figure, period, stepsOf(period));
  const [now, before] = [
    valueOf(figure, together(steps)),
    valueOf(figure, await tallyOf(context, figure, period.before)),
  ];
  const sparkline = steps.length > 1 ? steps.map((tally) => valueOf(figure, tally)) : [];
  return Stat({ label, value: linked(now), trend: trendOf(now, before), good: options.good ?? "up", sparkline });
}

/** Counts are bars, and amounts a line beside that of the period before. */
async function overTime({ context, figure, period }: Shown): Promise<Content> {
  const days = period as Period;
  const steps = stepsOf(days);
  const chart = { label: figure.label, labels: stepLabels(context, steps), format: numberFormatOf(figure) };
  const now = (await talliesInSteps(context, figure, days, steps)).map((tally) => valueOf(figure, tally));
  if (!figure.measured)
    return BarChart({ ...chart, series: [{ name: figure.resource.label, values: now }], horizontal: false });
  const earlier = await talliesInSteps(context, figure, days.before, stepsOf(days.before, steps.unit));
  const values = earlier.slice(0, now.length).map((tally) => valueOf(figure, tally));
  const before = earlier.some(({ count }) => count > 0)
    ? [{ name: daysText(context, days.before), values, color: "text" as const }]
    : [];
  return LineChart({ ...chart, series: [{ name: daysText(context, days), values: now }, ...before] });
}

/** A few options that make up a whole are a ring, and anything else is a ranking. */
async function byGroup({ context, figure, period }: Shown): Promise<Content> {
  const field = figure.grouped as Field;
  const found = [...(await largestGroups(context, figure, period, MAX_GROUPS + 1))];
  const groups = found.slice(0, MAX_GROUPS);
  const labels = await groupLabels(
    context,
    field,
    groups.map(([group]) => group),
  );
  const slices = groups.map(([group, tally], at) => ({
    label: labels[at] as string,
    value: valueOf(figure, tally),
    href: sliceAddress(context, { figure, days: period, group }),
    ...colorOf(field, group),
  }));
  const chart = { label: figure.label, format: numberFormatOf(figure) };
  const hasOptions = field.choices !== undefined || field.kind === "boolean";
  const areShares =
    found.length <= MAX_GROUPS &&
    figure.options.average === undefined &&
    !slices.some(({ value }) => value?.startsWith("-"));
  if (hasOptions && areShares) return DonutChart({ ...chart, slices });
  const series = [{ name: figure.label, values: slices.map(({ value }) => value) }];
  return BarChart({ ...chart, labels, series, hrefs: slices.map(({ href }) => href) });
}

async function latest({ context, figure, period }: Shown): Promise<Content> {
  const { resource } = figure;
  const gist = gistFields(context, resource);
  const colored = visibleFields(context, resource.fields).find(({ options }) => options.colors);
  const fields = new Set([...visibleFields(context, resource.title), ...gist, ...(colored ? [colored] : [])]);
  const events = (await latestRows(context, figure, period, [...fields])).map((row) => {
    const title = titleOf(context, resource, row);
    return TimelineItem(
      is((colored && colorOf(colored, row.values.get(colored.column) ?? null)?.color) ?? "link"),
      Icon(resource.options.icon ?? "table"),
      resource.table.key.length > 0 ? a({ href: addressOf(context, resource, row.id) }, title) : title,
      div(small(gistOf(context, resource, gist, row))),
    );
  });
  return events.length > 0 ? Timeline(events) : p(has("text-centered"), say(context, "noData"));
}

const CONTENTS = { times: overTime, groups: byGroup, latest };

export function figureTile(context: RequestContext, figure: Figure, period: Period | undefined): Tile {
  const { resource, name, label, shape } = figure;
  const shown = { context, figure, period, href: sliceAddress(context, { figure, days: period }) };
  const load = async () =>
    shape === "stat" || shape === "column"
      ? stat(shown)
      : titledCard(
          context,
          { label, note: shape !== "latest" && timelessNote(shown), href: shown.href },
          await CONTENTS[shape](shown),
        );
  const size = shape === "times" ? "wide" : shape === "groups" || shape === "latest" ? "narrow" : "small";
  return {
    name: [resource.name, "figure", name],
    label,
    size,
    readsAll: resource,
    load: () => advisingOn(context, figure, load),
  };
}

// The figures of one page, which share a period. The overview and the app's own pages get theirs here.
import type { Content } from "../../core/index.js";
import type { FigureResult } from "../model/figure-options.js";
import type { Figure } from "../model/resource.js";
import type { RequestContext } from "../records/context.js";
import { canSee, sliceAddress } from "../records/figure-rows.js";
import { advisingOn, largestGroups, lastDayOf, talliesInSteps, tallyOf } from "../records/figures.js";
import { askedPeriod, daysAfter, type Period, presetPeriod, stepsOf, yearUpTo } from "../records/periods.js";
import { valueOf } from "../records/tallies.js";
import { board, type Reader, readerOf } from "./board.js";
import { groupLabels } from "./figure-text.js";
import { figureTile, MAX_GROUPS } from "./figure-tiles.js";
import { chartTiles, countTiles } from "./resource-tiles.js";
import type { Tile } from "./tile.js";

/** How many resources are asked for their last day, to choose the first period. */
const MAX_ASKED = 3;

const allFigures = ({ app }: RequestContext) => app.resources.flatMap(({ figures }) => figures);

/** Those that this user has on the overview. The ones with a period lead. */
function overviewFigures(context: RequestContext): Figure[] {
  const seen = allFigures(context).filter((figure) => figure.shape !== "column" && canSee(context, figure));
  return seen.sort((a, b) => Number(!a.dated) - Number(!b.dated));
}

/** With no figure, it has a count for each resource. */
function overviewTiles(context: RequestContext, period: Period | undefined): Tile[] {
  const figures = overviewFigures(context).map((figure) => figureTile(context, figure, period));
  return [...(figures.length > 0 ? figures : countTiles(context)), ...chartTiles(context)];
}

/** The last 30 days. If nothing happened in those, it is the twelve months up to the last record. */
async function firstPeriod(context: RequestContext, figures: Figure[], read: Reader): Promise<Period> {
  const recent = presetPeriod(context, "last-30-days");
  const leading = figures.filter((one, at) => figures.findIndex(({ resource }) => resource === one.resource) === at);
  let last = "";
  for (const figure of leading.slice(0, MAX_ASKED)) {
    const { state, value = "" } = await read(figure.resource, () => lastDayOf(context, { ...figure, narrowed: [] }));
    if (state !== "ready" || value >= recent.from) return recent;
    if (value > last) last = value;
  }
  return last === "" ? recent : yearUpTo(last);
}

function figureNamed(context: RequestContext, wanted: string): Figure {
  const nameOf = ({ resource, name }: Figure) => `${resource.name}.${name}`;
  const found = allFigures(context).find((figure) => nameOf(figure) === wanted);
  if (found) return found;
  throw new TypeError(
    `There is no figure "${wanted}". There are: ${allFigures(context).map(nameOf).join(", ") || "none"}.`,
  );
}

async function partsOf(
  context: RequestContext,
  figure: Figure,
  days: Period | undefined,
): Promise<FigureResult["parts"]> {
  if (figure.grouped) {
    const groups = [...(await largestGroups(context, figure, days, MAX_GROUPS))];
    const labels = await groupLabels(
      context,
      figure.grouped,
      groups.map(([group]) => group),
    );
    return groups.map(([group, tally], at) => ({
      label: labels[at] as string,
      value: valueOf(figure, tally),
      href: sliceAddress(context, { figure, days, group }),
    }));
  }
  if (!days) return [];
  const steps = stepsOf(days);
  return (await talliesInSteps(context, figure, days, steps)).map((tally, at) => {
    const [from, next] = [steps.starts[at] as string, steps.starts[at + 1]];
    const href = sliceAddress(context, { figure, days: { from, to: next ? daysAfter(next, -1) : days.to } });
    return { label: from, value: valueOf(figure, tally), href };
  });
}

async function resultOf(context: RequestContext, figure: Figure, days: Period | undefined): Promise<FigureResult> {
  return {
    value: valueOf(figure, await tallyOf(context, figure, days)),
    ...(days && { previous: valueOf(figure, await tallyOf(context, figure, days.before)) }),
    href: sliceAddress(context, { figure, days }),
    parts: await partsOf(context, figure, days),
  };
}

/** Nothing is asked of the database until one of these is called. */
export function pageFigures(context: RequestContext) {
  const read = readerOf(context);
  let chosen: Promise<Period> | undefined;

  /** Nothing if the user has no figure with a period. */
  async function period(): Promise<Period | undefined> {
    const dated = overviewFigures(context).filter((figure) => figure.dated);
    if (dated.length === 0) return undefined;
    return askedPeriod(context) ?? (chosen ??= firstPeriod(context, dated, read));
  }

  async function figures(...names: string[]): Promise<Content> {
    const named = names.map((name) => figureNamed(context, name)).filter((figure) => canSee(context, figure));
    const days = names.length === 0 || named.some(({ dated }) => dated) ? await period() : undefined;
    const tiles =
      names.length > 0 ? named.map((figure) => figureTile(context, figure, days)) : overviewTiles(context, days);
    return board(context, tiles, days, read);
  }

  async function figure(name: string): Promise<FigureResult | undefined> {
    const found = figureNamed(context, name);
    if (!canSee(context, found)) return undefined;
    const days = found.dated && (await period());
    return advisingOn(context, found, () => resultOf(context, found, days));
  }

  return { period, figures, figure };
}

/** Any card that a page of this user's could have. */
export function tileNamed(context: RequestContext, name: readonly unknown[]): Tile | undefined {
  const period = askedPeriod(context);
  const figures = allFigures(context).filter((figure) => (period ?? !figure.dated) && canSee(context, figure));
  const tiles = [
    ...figures.map((figure) => figureTile(context, figure, period)),
    ...countTiles(context),
    ...chartTiles(context),
  ];
  return tiles.find((tile) => JSON.stringify(tile.name) === JSON.stringify(name));
}

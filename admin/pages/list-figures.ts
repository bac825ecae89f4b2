// The figures in a list: columns of related rows, the totals row, and the note on a list that is behind a figure.
import type { TableColumn } from "../../components/dashboard/index.js";
import { is } from "../../components/index.js";
import type { Content } from "../../core/index.js";
import { a, p } from "../../core/tags/html.js";
import type { Sql } from "../database/dialect.js";
import type { AnyRecord } from "../model/options.js";
import type { Field, Figure, Resource } from "../model/resource.js";
import { addressOf } from "../records/addresses.js";
import { KEYS_AT_ONCE } from "../records/batches.js";
import { type RequestContext, say } from "../records/context.js";
import { columnKey, columnTotal, columnValues, fieldTotal, referredValue } from "../records/figure-columns.js";
import { askedSlice, sliceAddress } from "../records/figure-rows.js";
import { advisingOn } from "../records/figures.js";
import { parameterOf } from "../records/matching.js";
import type { Row } from "../records/read.js";
import { daysText, groupLabels, numberFormatOf } from "./figure-text.js";
import type { Attempt } from "./patience.js";
import { quietLink } from "./values.js";

/** What a cell has whose query was too slow, or failed. It still leads to its rows. */
const UNKNOWN = "…";

/** A figure's text for one record, as a link to the rows that it counts. */
export function figureCell(context: RequestContext, figure: Figure, row: Row, text: string): Content {
  const group = referredValue(figure, row);
  return group === null || text === "" ? text : quietLink(sliceAddress(context, { figure, group }), text);
}

export function figureColumn(context: RequestContext, figure: Figure): TableColumn<Row & AnyRecord> {
  const { type, currency = "" } = figure.measured?.options ?? {};
  const isPlainMoney = type === "money" && figure.options.average === undefined;
  return {
    ...(isPlainMoney ? { type, currency } : { type: "number", format: numberFormatOf(figure) }),
    key: columnKey(figure),
    label: figure.label,
    sortable: true,
    cell: (row, text) => figureCell(context, figure, row, text),
  };
}

/** Gives each row its figures, under the keys of their columns. With no `attempt` it waits for them all. */
export async function withFigures(
  context: RequestContext,
  figures: readonly Figure[],
  rows: readonly Row[],
  attempt?: Attempt,
) {
  const filled = rows.map((row): Row & AnyRecord => ({ ...row }));
  for (const figure of figures) {
    const load = () => advisingOn(context, figure, () => columnValues(context, figure, rows));
    const values = attempt ? (await attempt(load)).value : await load();
    for (const [at, row] of filled.entries()) row[columnKey(figure)] = values ? values[at] : UNKNOWN;
  }
  return filled;
}

/** The same for an export, a batch at a time. */
export async function* eachWithFigures(context: RequestContext, figures: readonly Figure[], rows: AsyncIterable<Row>) {
  const batch: Row[] = [];
  for await (const row of rows)
    if (batch.push(row) === KEYS_AT_ONCE) yield* await withFigures(context, figures, batch.splice(0));
  yield* await withFigures(context, figures, batch);
}

/** The totals row over the rows that meet `where`, by the keys of its columns. Nothing if no column asks for one. */
export async function totalsOf(
  context: RequestContext,
  resource: Resource,
  { fields, figures, where }: { fields: readonly Field[]; figures: readonly Figure[]; where: Sql },
  attempt: Attempt,
): Promise<AnyRecord | undefined> {
  const totals: [string, unknown][] = [];
  const add = async (key: string, load: () => Promise<string | null>) => {
    const { state, value } = await attempt(load);
    totals.push([key, state === "ready" ? value : UNKNOWN]);
  };
  for (const field of fields.filter(({ options }) => options.total))
    await add(parameterOf(field), () => fieldTotal(context, resource, field, where));
  for (const figure of figures.filter(({ options }) => options.total))
    await add(columnKey(figure), () => columnTotal(context, figure, where));
  return totals.length > 0 ? Object.fromEntries(totals) : undefined;
}

/** Says which figure a list is narrowed to, and leads to the whole list. */
export async function sliceNote(context: RequestContext, resource: Resource): Promise<Content> {
  const slice = askedSlice(context, resource);
  if (!slice) return undefined;
  const { figure, days, group } = slice;
  const groups = figure.grouped && group !== undefined ? await groupLabels(context, figure.grouped, [group]) : [];
  const texts = [figure.label, ...groups, ...(days ? [daysText(context, days)] : [])];
  return p(
    texts.join(" · "),
    " · ",
    a({ href: addressOf(context, resource) }, is("underlined"), say(context, "viewAll")),
  );
}

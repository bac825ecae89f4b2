// The figures that a database's tables suggest: for the overview, and as columns in the lists of what they refer to.
import type { ForeignKey, Table } from "../../../admin/database/index.js";
import { type FieldGuess, guessList, MAX_LISTED } from "./columns.js";
import { optionValues } from "./looks.js";
import { singularOf, thingOf } from "./names.js";
import type { TablePlan } from "./plan.js";

export type FigureGuess = {
  label: string;
  sum?: string | undefined;
  average?: string | undefined;
  where?: Record<string, readonly string[]> | undefined;
  over?: string | undefined;
  by?: string;
  per?: string;
  latest?: number;
};

const SALE = /\b(order|invoice|sale|payment|booking|reservation|receipt|charge)$/;
/** Such a one is money that goes out. */
const OUTGOING = /\b(purchase|supplier|vendor|expense)\b/;
const BUYER = /\b(customer|client|user|member|account|guest|buyer)$/;
const AMOUNTS = [/^(grand |order |invoice )?total( amount| price)?$/, /^amount( paid| total)?$/, /^price$/];
const UNEARNED = /^(cancell?ed|failed|refunded|rejected|declined|draft|void|voided|expired)$/i;

/** The overview's first row has this many. */
const STATS = 4;

/** A list with no more columns than this has room for a count. */
const THIN_LIST = 2;

const nameOf = (field: FieldGuess | undefined) => field?.column.name;
const lower = (label: string) => (/^.+\p{Lu}/u.test(label) ? label : label.toLowerCase());

/** Amounts in several currencies cannot be added up. */
function amountOf({ fields }: TablePlan): FieldGuess | undefined {
  if (fields.some(({ words }) => /\bcurrency( code| id)?$/.test(words))) return undefined;
  const amounts = fields.filter(
    ({ column, looks, isReference }) =>
      !isReference && (looks?.stored === "cents" || /^(decimal|float)$/.test(column.kind)),
  );
  const wordsOf = ({ looks, words }: FieldGuess) => looks?.label?.toLowerCase() ?? words;
  return AMOUNTS.flatMap((pattern) => amounts.filter((field) => pattern.test(wordsOf(field))))[0];
}

function isSale(plan: TablePlan): boolean {
  const thing = thingOf(plan.table.name);
  return SALE.test(thing) && !OUTGOING.test(thing) && amountOf(plan) !== undefined;
}

const statusOf = ({ fields }: TablePlan) =>
  fields.find((field) => /\b(status|state|stage)$/.test(field.words) && optionValues(field).length > 0);

/** Leaves out what was cancelled or refunded, where a status says so. */
function earned(plan: TablePlan): FigureGuess["where"] {
  const status = statusOf(plan);
  const values = status ? optionValues(status) : [];
  const kept = values.filter((value) => !UNEARNED.test(value));
  return status && kept.length > 0 && kept.length < values.length ? { [status.column.name]: kept } : undefined;
}

/** Its references of one column to other tables that have pages. */
function referencesOf(plan: TablePlan, plans: readonly TablePlan[], foreignKeys: readonly ForeignKey[]) {
  return plan.fields.flatMap((field) => {
    const key = foreignKeys.find(
      ({ table, columns }) => table === plan.table && columns.length === 1 && columns[0] === field.column,
    );
    const target = plans.find(({ table }) => table === key?.target && table !== plan.table);
    return target ? { field, target } : [];
  });
}

type Buyer = ReturnType<typeof referencesOf>[number];

function saleFigures(plan: TablePlan): TablePlan["figures"] {
  const amount = amountOf(plan) as FieldGuess;
  const [sum, where, over] = [nameOf(amount), earned(plan), nameOf(plan.date) as string];
  const country = statusOf(plan) ? undefined : plan.fields.find(({ words }) => /\bcountry( id)?$/.test(words));
  amount.looks = { ...amount.looks, total: true };
  return {
    revenue: { label: "Revenue", sum, where, over },
    count: { label: plan.label, over },
    average: { label: `Average ${lower(singularOf(plan.label))}`, average: sum, where, over },
    trend: { label: "Revenue over time", sum, where, by: over },
    ...(country && { countries: { label: "Revenue by country", sum, where, over, by: country.column.name } }),
  };
}

function leadFigures(plan: TablePlan, buyer: Buyer | undefined): TablePlan["figures"] {
  const [status, over] = [statusOf(plan), nameOf(plan.date)];
  const measure = isSale(plan) && { sum: nameOf(amountOf(plan)), where: earned(plan) };
  return {
    ...(isSale(plan) ? saleFigures(plan) : { count: { label: plan.label, over } }),
    ...(status && { statuses: { label: `${plan.label} by ${status.words}`, over, by: status.column.name } }),
    ...(buyer && { top: { label: `Top ${lower(buyer.target.label)}`, ...measure, over, by: buyer.field.column.name } }),
    latest: { label: `Latest ${lower(plan.label)}`, over, latest: 5 },
  };
}

/** Where it is known when its records were made, the new ones count. */
function countOf({ label, date }: TablePlan): FigureGuess {
  const isCreation = date && /\b(created|joined|registered|signed up|inserted)\b/.test(date.words);
  return isCreation ? { label: `New ${lower(label)}`, over: nameOf(date) } : { label };
}

/**
 * `ranked` are the tables of the menu, the weightiest first. A `large` one gets no column in another's list, since it
 * is not known whether an index would serve that.
 */
export function addFigures(
  ranked: readonly TablePlan[],
  foreignKeys: readonly ForeignKey[],
  large: ReadonlySet<Table>,
): void {
  const dated = ranked.filter(({ date }) => date);
  const lead = dated.find(isSale) ?? dated.find(({ hasChart }) => hasChart);
  const buyer =
    lead && referencesOf(lead, ranked, foreignKeys).find(({ target }) => BUYER.test(thingOf(target.table.name)));
  if (lead) {
    lead.figures = leadFigures(lead, buyer);
    // Its revenue has a chart already.
    if (isSale(lead)) lead.hasChart = false;
    const others = [...new Set([...(buyer ? [buyer.target] : []), ...ranked])].filter((plan) => plan !== lead);
    for (const plan of others.slice(0, STATS - (isSale(lead) ? 3 : 1))) plan.figures = { count: countOf(plan) };
  }
  for (const plan of ranked.filter(({ table }) => !large.has(table))) {
    const references = referencesOf(plan, ranked, foreignKeys);
    for (const { field, target } of references) {
      const isBuyer = plan === lead && field === buyer?.field;
      const isOnlyOne = references.filter((one) => one.target === target).length === 1;
      const per = field.column.name;
      if (!isBuyer && !(isOnlyOne && target.list.length <= THIN_LIST)) continue;
      plan.figures[
        `per ${field.words.replace(/ id$/, "")}`.replace(/ (.)/gu, (_, first: string) => first.toUpperCase())
      ] = { label: plan.label, per };
      if (!isBuyer || !isSale(plan)) continue;
      plan.figures.spent = { label: "Spent", sum: nameOf(amountOf(plan)), where: earned(plan), per };
      target.list = guessList(target.table, target.fields, target.title, MAX_LISTED - 1);
    }
  }
}

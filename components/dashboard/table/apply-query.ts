import { asBoolean } from "../values/boolean.js";
import { asDecimal, compareDecimals } from "../values/decimal.js";
import { folded } from "../values/fold.js";
import { formatter, kindFor, type SortKey } from "../values/kinds.js";
import { collatorOf, firstSettings, type LocaleSettings } from "../values/locale.js";
import { asDay, asInstant } from "../values/moment.js";
import { listOptions, optionKey } from "../values/options.js";
import { isEmpty, plainText } from "../values/text.js";
import { settingOf, valueOf } from "./columns.js";
import type { TableCondition } from "./filters.js";
import type { TableQuery } from "./query.js";
import type { TableColumn, TableSpec } from "./table-spec.js";

type Test<T> = (subject: T) => boolean;

/** A list passes if any of its entries does. */
function isAmong(wanted: readonly unknown[]): Test<unknown> {
  const keys = new Set(wanted.map(optionKey));
  return (value) =>
    [value, ...(Array.isArray(value) ? (value as unknown[]) : [])].some((one) => keys.has(optionKey(one)));
}

/** Below 0 for a value before the bound, and `NaN` for one that is of another kind. */
function distanceFrom<Row>(bound: string, { type }: TableColumn<Row>, settings: LocaleSettings) {
  const time = Date.parse(bound);
  return (value: unknown): number => {
    if (type === "date") return Date.parse(asDay(value, settings) ?? "") - time;
    if (type === "datetime") return (asInstant(value)?.time ?? NaN) - time;
    const decimal = asDecimal(value);
    return decimal === undefined ? NaN : compareDecimals(decimal, bound);
  };
}

function testFor<Row>(
  { operator, value }: TableCondition<Row>,
  column: TableColumn<Row>,
  settings: LocaleSettings,
): Test<unknown> {
  if (operator === "in") return isAmong(value);
  if (operator === "=") return typeof value === "boolean" ? (own) => asBoolean(own) === value : isAmong([value]);
  const distance = distanceFrom(value, column, settings);
  return (own) => (operator === ">=" ? distance(own) >= 0 : operator === "<=" ? distance(own) <= 0 : distance(own) < 0);
}

function searchTest<Row>({ columns }: TableSpec<Row>, search: string, settings: LocaleSettings): Test<Row> {
  const words = folded(search).split(/\s+/).filter(Boolean);
  if (words.length === 0) return () => true;
  const searched = columns
    .filter((column) => column.searchable)
    .map((column) => [column, formatter(column, settingOf(column, settings))] as const);
  return (row) => {
    // Both as it shows and as it is stored, so that "1,200" and "1200" are found.
    const values = searched.map(([column, format]) => [valueOf(column, row), format] as const);
    const text = folded(values.map(([value, format]) => `${format(value)} ${plainText(value)}`).join(" "));
    return words.every((word) => text.includes(word));
  };
}

/** A value's place among its column's options. A list has that of its first, and other values come after them all. */
function placeAmongOptions<Row>({ filter = [] }: TableColumn<Row>): (value: unknown) => SortKey | undefined {
  const places = new Map(listOptions(filter).map(({ value }, place) => [optionKey(value), place]));
  return (value) => {
    const own = [value].flat().map((one) => places.get(optionKey(one)) ?? Infinity);
    const first = Math.min(...own);
    return first === Infinity ? plainText(value) : { decimal: `${first}` };
  };
}

function sorted<Row>(rows: Row[], column: TableColumn<Row>, descending: boolean, settings: LocaleSettings): Row[] {
  const keyOf =
    column.sortBy === "options" ? placeAmongOptions(column) : kindFor(column, settingOf(column, settings)).sortKey;
  const collator = collatorOf(settings);
  const compare = (a: SortKey, b: SortKey) => {
    if (typeof a === "string") return typeof b === "string" ? collator.compare(a, b) : 1;
    return typeof b === "string" ? -1 : compareDecimals(a.decimal, b.decimal);
  };
  return rows
    .map((row) => ({ row, value: valueOf(column, row) }))
    .map(({ row, value }) => ({ row, key: isEmpty(value) ? undefined : keyOf(value) }))
    .sort(({ key: a }, { key: b }) => {
      if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
      return descending ? compare(b, a) : compare(a, b);
    })
    .map(({ row }) => row);
}

/** Searches, filters and sorts an array as a table would, without paging it. Empty values come last in either order. */
export function applyTableQuery<Row>(spec: TableSpec<Row>, query: TableQuery<Row>, rows: readonly Row[]): Row[] {
  const settings = firstSettings(spec, query);
  const columnFor = (key: TableColumn<Row>["key"]): TableColumn<Row> => {
    const all = spec.columns.filter((column) => column.key === key);
    return all.find((column) => column.filter ?? column.filterBy) ?? all[0] ?? { key, label: "" };
  };
  const chosen = Object.entries(query.filters).filter(([, value]) => value !== undefined);
  const conditions = chosen.map(([key, value]) => ({ key, operator: "in", value: [value] }) as TableCondition<Row>);
  const tests = [...conditions, ...(query.conditions ?? [])].map((condition): Test<Row> => {
    const column = columnFor(condition.key);
    const passes = testFor(condition, column, settings);
    return (row) => passes(valueOf(column, row));
  });
  tests.push(searchTest(spec, query.search, settings));
  const found = rows.filter((row) => tests.every((passes) => passes(row)));

  const { sort } = query;
  if (!sort) return found;
  const column = spec.columns.find(({ key, filterOnly }) => key === sort.key && !filterOnly) ?? columnFor(sort.key);
  return sorted(found, column, sort.descending, settings);
}

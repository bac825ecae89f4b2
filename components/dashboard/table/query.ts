import { refusal } from "../refusal.js";
import { carriedSettings, firstSettings, type LocaleSettings } from "../values/locale.js";
import { searchText } from "../values/option-source.js";
import { COLUMNS, columnsInView, shownColumns } from "./columns.js";
import { type Chosen, filterKind, type FilterSettings, READERS, type TableCondition } from "./filters.js";
import type { KeyOf, TableSpec } from "./table-spec.js";

/** What an address asks of a table. Every key in it is a declared column, so it is safe to build SQL from. */
export interface TableQuery<Row> extends LocaleSettings {
  /** Text from the visitor: bind it as a parameter. */
  search: string;
  /** Each value is one of its column's `filter` options. */
  filters: { [Key in KeyOf<Row>]?: string | number };
  /** What the columns with a `filterBy` ask for, if anything. Bind the values as parameters. */
  conditions?: TableCondition<Row>[];
  sort: { key: KeyOf<Row>; descending: boolean } | undefined;
  /** With `chooseColumns`, the columns that the visitor chose, unless those are the usual ones. */
  columns?: KeyOf<Row>[] | undefined;
  /** From 1. */
  page: number;
  pageSize: number;
  /** How many rows come before the page. */
  offset: number;
}

/** All that an address says of a table. */
export interface TableState<Row> {
  query: TableQuery<Row>;
  /** The filters in force, by their columns' keys. */
  chosen: ReadonlyMap<string, Chosen>;
  /** What it asks for that cannot be honoured: the keys of filters. */
  stale: string[];
  /** What was typed into filters and cannot be used, by their columns' keys. */
  problems: ReadonlyMap<string, NonNullable<Chosen["problems"]>>;
}

/** The parameters that a table has besides those of its filters. */
export function ownParameters<Row>({ chooseColumns }: TableSpec<Row>): string[] {
  return ["q", "sort", "page", "size", ...(chooseColumns ? [COLUMNS] : [])];
}

/** Names the filters that were in force when a link or a form was made, so that one that has gone is missed. */
export const IN_FORCE = "bk-filters";

/** Sent by the table's own form: the locale in which its numbers and days were typed, or "none". */
export const TYPED_IN = "bk-typed";

/** The characters of a query string. Each action of each row repeats it. */
const MAX_ADDRESS = 16_384;

export function maxPageSize<Row>({ maxPageSize = 100, pageSize = 0 }: TableSpec<Row>): number {
  return Math.max(maxPageSize, pageSize);
}

/** The parameters of an address, which need not be absolute, or even valid. */
export function parametersOf(url: string | URL | undefined): URLSearchParams {
  const text = /\?([^#]*)/.exec(`${url ?? ""}`.split("#")[0] as string)?.[1] ?? "";
  if (text.length > MAX_ADDRESS)
    throw refusal(414, `A table's address can have ${MAX_ADDRESS} characters of parameters.`);
  return new URLSearchParams(text);
}

function wholeNumber(text: string | undefined): number | undefined {
  return text !== undefined && /^[1-9]\d{0,8}$/.test(text) ? Number(text) : undefined;
}

export function onPage<Row>(query: TableQuery<Row>, page: number): TableQuery<Row> {
  return { ...query, page, offset: (page - 1) * query.pageSize };
}

function readFilters<Row>(spec: TableSpec<Row>, getAll: (name: string) => string[], settings: FilterSettings) {
  const filters: TableQuery<Row>["filters"] = {};
  const conditions: TableCondition<Row>[] = [];
  const chosen = new Map<string, Chosen>();
  const stale: string[] = [];
  const problems = new Map<string, NonNullable<Chosen["problems"]>>();
  for (const column of spec.columns) {
    const { key } = column;
    const kind = filterKind(column);
    if (!kind) continue;
    if (ownParameters(spec).includes(key) && kind !== "numbers" && kind !== "days")
      throw new TypeError(
        `The column "${key}" cannot have a filter, since the table uses that URL parameter. Give it another key.`,
      );
    const one = READERS[kind]((ending) => getAll(key + ending), column, settings);
    if (one.isStale) stale.push(key);
    if (one.problems?.size) problems.set(key, one.problems);
    if (one.parameters.length > 0) chosen.set(key, one);
    for (const test of one.tests) {
      if (kind === "option" && test.operator === "in") filters[key] = test.value[0];
      else conditions.push({ key, ...test });
    }
  }
  return { filters, conditions, chosen, stale, problems };
}

/** The keys of the chosen columns, in the table's order. Nothing if none is known, or they are the usual ones. */
function readColumns<Row>(spec: TableSpec<Row>, asked: string[]): KeyOf<Row>[] | undefined {
  if (!shownColumns(spec).some(({ key }) => asked.includes(key))) return undefined;
  const keysOf = (columns?: string[]) => [...new Set(columnsInView(spec, { columns }).map(({ key }) => key))];
  const chosen = keysOf(asked);
  return JSON.stringify(chosen) === JSON.stringify(keysOf()) ? undefined : chosen;
}

/** Reads a table's state from an address. What cannot be honoured is left out, and listed. */
export function readState<Row>(spec: TableSpec<Row>, url: string | URL | undefined): TableState<Row> {
  const parameters = parametersOf(url);
  const getAll = (name: string) => parameters.getAll((spec.prefix ?? "") + name).filter((text) => text !== "");
  const get = (name: string) => getAll(name)[0];
  const carried = carriedSettings(get);
  const settings = firstSettings(spec, carried);
  const typed = get(TYPED_IN);
  const typedIn =
    typed === undefined
      ? undefined
      : carriedSettings((name) => (name === "bk-locale" && typed !== "none" ? typed : undefined));
  const { filters, conditions, ...found } = readFilters(spec, getAll, { ...settings, typedIn });

  const asked = get("sort");
  const sorted = spec.columns.find(({ key, sortable }) => sortable && (asked === key || asked === `-${key}`));
  const sort = sorted
    ? { key: sorted.key, descending: asked !== sorted.key }
    : spec.sort && { descending: false, ...spec.sort };
  const search = spec.columns.some((column) => column.searchable) ? searchText(get("q")) : "";
  const pageSize = Math.min(wholeNumber(get("size")) ?? spec.pageSize ?? 25, maxPageSize(spec));

  const query: TableQuery<Row> = { search, filters, sort, page: 1, pageSize, offset: 0 };
  if (conditions.length > 0) query.conditions = conditions;
  const columns = spec.chooseColumns && readColumns(spec, getAll(COLUMNS));
  if (columns) query.columns = columns;
  if (carried.locale ?? carried.timeZone) Object.assign(query, settings);
  return { query: onPage(query, wholeNumber(get("page")) ?? 1), ...found };
}

/** The names of what narrows the rows. */
export function inForce<Row>({ query, chosen }: TableState<Row>): string[] {
  return [...(query.search === "" ? [] : ["q"]), ...chosen.keys()];
}

/** Refuses to go on with more rows than the visitor was shown. `expected` names what narrowed them then. */
export function checkHonoured<Row>(state: TableState<Row>, expected: readonly string[]): void {
  const honoured = new Set(inForce(state));
  const [lost] = [...state.stale, ...expected.filter((name) => !honoured.has(name))];
  if (lost === undefined) return;
  const what = lost === "q" ? "search" : `filter ${JSON.stringify(lost)}`;
  throw refusal(
    409,
    `The ${what} no longer applies, so this would cover more rows than were shown. Load the list again.`,
  );
}

/**
 * Reads a table's state from an address. Only declared columns and options count, the page size is capped, and
 * anything else falls back to the default. But for the table's link to its export, whose filters must all still apply,
 * it throws an error with the `status` 409.
 */
export function parseTableQuery<Row>(spec: TableSpec<Row>, url: string | URL | undefined): TableQuery<Row> {
  const state = readState(spec, url);
  const expected = parametersOf(url).getAll((spec.prefix ?? "") + IN_FORCE);
  if (expected.length > 0) checkHonoured(state, expected);
  return state.query;
}

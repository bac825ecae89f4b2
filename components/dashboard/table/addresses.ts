// Writes a table's state into the addresses of its links and actions.
import { firstSettings } from "../values/locale.js";
import { COLUMNS } from "./columns.js";
import { ENDINGS, filterKind } from "./filters.js";
import { IN_FORCE, inForce, ownParameters, parametersOf, type TableState, TYPED_IN } from "./query.js";
import type { TableSpec } from "./table-spec.js";

export function sortParameter({ key, descending }: { key: string; descending?: boolean }): string {
  return descending ? `-${key}` : key;
}

/** The names of all the parameters that belong to the table. */
function ownNames<Row>(spec: TableSpec<Row>): string[] {
  const ofFilters = spec.columns.flatMap((column) => {
    const kind = filterKind(column);
    return kind ? ENDINGS[kind].map((ending) => column.key + ending) : [];
  });
  return [...ownParameters(spec), ...ofFilters, IN_FORCE, TYPED_IN, "bk-locale", "bk-zone"].map(
    (name) => (spec.prefix ?? "") + name,
  );
}

/** The parameters of the page at `url` that are not the table's. */
export function otherParameters<Row>(spec: TableSpec<Row>, url: string | undefined): [string, string][] {
  const own = new Set(ownNames(spec));
  return [...parametersOf(url)].filter(([name]) => !own.has(name));
}

/** The parameters for a state, after the page's `others`. Defaults are left out. */
export function toParameters<Row>(
  spec: TableSpec<Row>,
  { query, chosen }: Pick<TableState<Row>, "query" | "chosen">,
  others: [string, string][],
): URLSearchParams {
  const parameters = new URLSearchParams(others);
  const add = (name: string, value: string | number | undefined, fallback?: string | number) => {
    if (value !== undefined && value !== fallback) parameters.append((spec.prefix ?? "") + name, `${value}`);
  };
  add("q", query.search, "");
  for (const [key, filter] of chosen) for (const [ending, text] of filter.parameters) add(key + ending, text);
  add("sort", query.sort && sortParameter(query.sort), spec.sort && sortParameter(spec.sort));
  for (const key of query.columns ?? []) add(COLUMNS, key);
  add("size", query.pageSize, spec.pageSize ?? 25);
  add("page", query.page, 1);
  return parameters;
}

/** Whether other rows would match in another locale or zone: numbers and dates are searched as they are written. */
function dependsOnSettings<Row>({ columns }: TableSpec<Row>, { query, chosen }: TableState<Row>): boolean {
  return columns.some(
    (column) =>
      (query.search !== "" && column.searchable && column.type !== undefined && column.type !== "text") ||
      (chosen.has(column.key) && filterKind(column) === "days"),
  );
}

/**
 * Returns a function that adds to another address all that decides which rows the page shows: the table's
 * state, the page's own parameters, and the locale and zone, which the route there has no context to get from.
 */
export function addressMaker<Row>(
  spec: TableSpec<Row>,
  state: TableState<Row>,
  others: [string, string][],
): (address: string) => string {
  const named = (name: string) => (spec.prefix ?? "") + name;
  const carried = toParameters(spec, state, others);
  const { locale, timeZone } = dependsOnSettings(spec, state) ? firstSettings(spec, state.query) : {};
  if (locale) carried.append(named("bk-locale"), locale);
  if (timeZone) carried.append(named("bk-zone"), timeZone);
  const own = ownNames(spec);

  const query = carried.size > 0 ? `?${carried.toString()}` : "";

  return (address) => {
    if (!/[?#]/.test(address)) return address + query;
    const given = parametersOf(address);
    const taken = own.find((name) => given.has(name));
    if (taken)
      throw new TypeError(
        `"${address}" has the parameter "${taken}", which the table uses too. Rename it, or give the table a prefix.`,
      );
    const all = new URLSearchParams([...given, ...[...carried].filter(([name]) => !given.has(name))]).toString();
    return address.replace(/[?#].*/s, "") + (all && `?${all}`);
  };
}

/** The address of the export. It names the filters in force, which makes `parseTableQuery` insist on them. */
export function exportAddress<Row>(
  spec: TableSpec<Row>,
  state: TableState<Row>,
  href: string,
  others: [string, string][],
): string {
  const address = addressMaker(spec, { ...state, query: { ...state.query, page: 1 } }, others)(href);
  const expected = inForce(state).map((name) => [(spec.prefix ?? "") + IN_FORCE, name]);
  return expected.length === 0 ? address : `${address}&${new URLSearchParams(expected).toString()}`;
}

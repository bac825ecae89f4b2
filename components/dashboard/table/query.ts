import { listOptions } from "../options.js";
import type { KeyOf, TableSpec } from "./table-spec.js";

/** What an address asks of a table. Every key in it is a declared column, so it is safe to build SQL from. */
export interface TableQuery<Row> {
  /** Text from the visitor: bind it as a parameter. */
  search: string;
  /** Each value is one of its column's `filter` options. */
  filters: { [Key in KeyOf<Row>]?: string | number };
  sort: { key: KeyOf<Row>; descending: boolean } | undefined;
  /** From 1. */
  page: number;
  pageSize: number;
  /** How many rows come before the page. */
  offset: number;
}

const MAX_SEARCH = 200;
const OWN_PARAMETERS = ["q", "sort", "page", "size"];

export function maxPageSize<Row>({ maxPageSize = 100, pageSize = 0 }: TableSpec<Row>): number {
  return Math.max(maxPageSize, pageSize);
}

/** The parameters of an address, which need not be absolute, or even valid. */
export function parametersOf(url: string | URL | undefined): URLSearchParams {
  return new URLSearchParams(/\?([^#]*)/.exec(`${url ?? ""}`.split("#")[0] as string)?.[1]);
}

function wholeNumber(text: string | null): number | undefined {
  return text !== null && /^[1-9]\d{0,8}$/.test(text) ? Number(text) : undefined;
}

export function onPage<Row>(query: TableQuery<Row>, page: number): TableQuery<Row> {
  return { ...query, page, offset: (page - 1) * query.pageSize };
}

/**
 * Reads a table's state from an address. Only declared columns and options count, the page size is capped, and
 * anything else falls back to the default.
 */
export function parseTableQuery<Row>(spec: TableSpec<Row>, url: string | URL | undefined): TableQuery<Row> {
  const parameters = parametersOf(url);
  const get = (name: string) => parameters.get((spec.prefix ?? "") + name);

  const filters: TableQuery<Row>["filters"] = {};
  for (const { key, filter } of spec.columns) {
    if (!filter) continue;
    if (OWN_PARAMETERS.includes(key))
      throw new TypeError(
        `The column "${key}" cannot have a filter, since the table uses that URL parameter. Give it another key.`,
      );
    const chosen = listOptions(filter).find(({ value }) => value !== "" && `${value}` === get(key));
    if (chosen) filters[key] = chosen.value;
  }

  const asked = get("sort");
  const sorted = spec.columns.find(({ key, sortable }) => sortable && (asked === key || asked === `-${key}`));
  const sort = sorted
    ? { key: sorted.key, descending: asked !== sorted.key }
    : spec.sort && { descending: false, ...spec.sort };
  const search = spec.columns.some((column) => column.searchable)
    ? (get("q") ?? "").replaceAll("\0", "").trim().slice(0, MAX_SEARCH)
    : "";
  const pageSize = Math.min(wholeNumber(get("size")) ?? spec.pageSize ?? 25, maxPageSize(spec));
  return onPage({ search, filters, sort, page: 1, pageSize, offset: 0 }, wholeNumber(get("page")) ?? 1);
}

export function sortParameter({ key, descending }: { key: string; descending?: boolean }): string {
  return descending ? `-${key}` : key;
}

/** The URL parameters for a query, beside those of `base` that are not the table's. Defaults are left out. */
export function toParameters<Row>(spec: TableSpec<Row>, query: TableQuery<Row>, base?: string): URLSearchParams {
  const parameters = parametersOf(base);
  const set = (name: string, value: string | number | undefined, fallback?: string | number) => {
    parameters.delete((spec.prefix ?? "") + name);
    if (value !== undefined && value !== fallback) parameters.append((spec.prefix ?? "") + name, `${value}`);
  };
  set("q", query.search, "");
  for (const { key, filter } of spec.columns) if (filter) set(key, query.filters[key]);
  set("sort", query.sort && sortParameter(query.sort), spec.sort && sortParameter(spec.sort));
  set("size", query.pageSize, spec.pageSize ?? 25);
  set("page", query.page, 1);
  return parameters;
}

/** Another address, with the table's state added to it. */
export function withQuery<Row>(spec: TableSpec<Row>, query: TableQuery<Row>, address: string): string {
  const own = [...OWN_PARAMETERS, ...spec.columns.flatMap(({ key, filter }) => (filter ? key : []))];
  const given = parametersOf(address);
  const taken = own.map((name) => (spec.prefix ?? "") + name).find((name) => given.has(name));
  if (taken)
    throw new TypeError(
      `"${address}" has the parameter "${taken}", which the table uses too. Rename it, or give the table a prefix.`,
    );
  const parameters = toParameters(spec, query, address).toString();
  return address.replace(/[?#].*/s, "") + (parameters && `?${parameters}`);
}

export function isFiltered<Row>({ search, filters }: TableQuery<Row>): boolean {
  return search !== "" || Object.keys(filters).length > 0;
}

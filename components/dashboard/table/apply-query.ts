import type { TableQuery } from "./query.js";
import type { TableColumn, TableSpec } from "./table-spec.js";
import { asMoment, asNumeric, formatter, isEmpty, isNumeric, plainText, valueOf } from "./values.js";

/** Text as it is searched: without case or accents. */
function folded(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

function sortValue<Row>(column: TableColumn<Row>, value: unknown): number | string | undefined {
  if (isEmpty(value)) return undefined;
  if (isNumeric(column) || typeof value === "number") return asNumeric(value) === undefined ? undefined : Number(value);
  return column.type === "date" || column.type === "datetime" ? asMoment(value)?.date.getTime() : plainText(value);
}

/** Searches, filters and sorts an array as a table would, without paging it. Empty values come last in either order. */
export function applyTableQuery<Row>(spec: TableSpec<Row>, query: TableQuery<Row>, rows: readonly Row[]): Row[] {
  const words = folded(query.search).split(/\s+/).filter(Boolean);
  const searched = spec.columns
    .filter((column) => column.searchable)
    .map((column) => [column, formatter(column, spec)] as const);
  const filtered = spec.columns.filter(({ key, filter }) => filter && Object.hasOwn(query.filters, key));
  const found = rows.filter((row) => {
    if (!filtered.every((column) => plainText(valueOf(column, row)) === `${query.filters[column.key]}`)) return false;
    if (words.length === 0) return true;
    // Both as it shows and as it is stored, so that "1,200" and "1200" are found.
    const values = searched.map(([column, format]) => [valueOf(column, row), format] as const);
    const text = folded(values.map(([value, format]) => `${format(value)} ${plainText(value)}`).join(" "));
    return words.every((word) => text.includes(word));
  });

  const { sort } = query;
  if (!sort) return found;
  const column = spec.columns.find(({ key }) => key === sort.key) ?? { key: sort.key, label: "" };
  const collator = new Intl.Collator(spec.locale ?? "en-US", { numeric: true });
  return found
    .map((row) => ({ row, value: sortValue(column, valueOf(column, row)) }))
    .sort(({ value: a }, { value: b }) => {
      if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
      const order = typeof a === "number" && typeof b === "number" ? a - b : collator.compare(`${a}`, `${b}`);
      return sort.descending ? -order : order;
    })
    .map(({ row }) => row);
}

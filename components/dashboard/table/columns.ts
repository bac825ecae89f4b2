import type { Scope } from "../../../core/index.js";
import type { LocaleSettings } from "../values/locale.js";
import { plainText } from "../values/text.js";
import type { KeyOf, TableColumn, TableSpec } from "./table-spec.js";

/** What a row has in a column. */
export function valueOf<Row>(column: TableColumn<Row>, row: Row): unknown {
  return column.value ? column.value(row) : row[column.key];
}

/** The columns that have cells, in the table and in its export. */
export function shownColumns<Row>({ columns }: TableSpec<Row>): TableColumn<Row>[] {
  return columns.filter(({ filterOnly }) => !filterOnly);
}

/** The parameter that names the columns which the visitor chose. */
export const COLUMNS = "columns";

/** Those that the table shows: the first, and the visitor's choice of the others. */
export function columnsInView<Row>(
  spec: TableSpec<Row>,
  { columns: chosen }: { columns?: readonly string[] | undefined },
): TableColumn<Row>[] {
  const all = shownColumns(spec);
  return all.filter(({ key, startsHidden }) => key === all[0]?.key || (chosen?.includes(key) ?? !startsHidden));
}

/** Refuses options that would do nothing. */
export function checkColumns<Row>(spec: TableSpec<Row>): void {
  for (const { key, sortBy, sortable, filter, startsHidden } of spec.columns) {
    if (sortBy !== undefined && (sortBy !== "options" || !sortable || !filter))
      throw new TypeError(
        `The column "${key}" has \`sortBy\`, which must be "options", beside \`sortable\` and a \`filter\`.`,
      );
    if (startsHidden && (!spec.chooseColumns || key === shownColumns(spec)[0]?.key))
      throw new TypeError(
        `The column "${key}" has \`startsHidden\`, which needs \`chooseColumns\`, and is not for the first column.`,
      );
  }
}

/** What the kind of a column's values needs to know. */
export function settingOf<Row>({ filter }: TableColumn<Row>, { locale, timeZone }: LocaleSettings, scope?: Scope) {
  return { locale, timeZone, scope, labels: filter };
}

/** The properties of a key that has several. A list is a natural guess for `rowKey` too. */
export function compositeKey<Row>({ rowKey, rowKeys }: TableSpec<Row>): readonly KeyOf<Row>[] | undefined {
  return Array.isArray(rowKey) ? (rowKey as KeyOf<Row>[]) : rowKeys;
}

/**
 * A row's key, as it is among a selection's `keys`: the text of its `rowKey`, or those of its `rowKeys` as a JSON array.
 * @example rows.filter((row) => keys === "all" || keys.includes(rowKeyOf(spec, row)))
 */
export function rowKeyOf<Row>(spec: TableSpec<Row>, row: Row): string {
  const textOf = (key: KeyOf<Row> | undefined) => {
    if (key === undefined || row[key] === undefined)
      throw new TypeError(
        `A row of "${spec.label}" has no key${key ? ` "${key}"` : ""}. Check \`rowKey\` and the query.`,
      );
    return plainText(row[key]);
  };
  const keys = compositeKey(spec);
  return keys ? JSON.stringify(keys.map(textOf)) : textOf(spec.rowKey);
}

const KIND_CLASSES: Record<string, string> = {
  number: "bk-number",
  money: "bk-number",
  date: "bk-date",
  datetime: "bk-date",
};

export function kindClass<Row>({ type = "text" }: TableColumn<Row>): string | undefined {
  return KIND_CLASSES[type];
}

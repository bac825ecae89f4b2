import {
  component,
  type ComponentElement,
  type ComponentItem,
  type Content,
  type Scope,
  withId,
} from "../../../core/index.js";
import { p } from "../../../core/tags/html.js";
import { is, type ModifiersOf } from "../../index.js";
import { allOf, andThen, type Eventually } from "../and-then.js";
import { INPLACE_FILES, PLACE_FILES, requiring, SCRIPTED, styledWith } from "../assets.js";
import { firstSettings, Locale } from "../values/locale.js";
import { findOptions, searchOptions } from "../values/option-source.js";
import { warnOnce } from "../warn-once.js";
import { addressMaker, otherParameters, toParameters } from "./addresses.js";
import { bulkParts } from "./bulk-bar.js";
import { checkColumns, compositeKey } from "./columns.js";
import { filterMarks } from "./filter-marks.js";
import { grid } from "./grid.js";
import { type LoadedPage, loadPage, type RowSource, type TablePage } from "./load-page.js";
import { emptyState, footer } from "./pager.js";
import { parametersOf, readState, type TableQuery, type TableState } from "./query.js";
import type { TableSpec } from "./table-spec.js";
import { toolbar } from "./toolbar.js";
import type { View } from "./view.js";

type SpecWithRows<Row> = TableSpec<Row> & RowSource<Row>;

/** Fetches the page that a query asks for. */
export type LoadPage<Row> = (query: TableQuery<Row>) => TablePage<Row> | Promise<TablePage<Row>>;

/** A table with its rows: all of them, one page of them with the `total`, or a function that fetches a page. */
export type DataTableSpec<Row> = TableSpec<Row> & { rows: readonly Row[] | LoadPage<Row>; total?: number };

const Frame = /* @__PURE__ */ component<ModifiersOf>("div.bk-data", { requires: SCRIPTED });

function loadReferences<Row>(spec: TableSpec<Row>, { chosen }: TableState<Row>, url: string | undefined) {
  const loading = spec.columns.flatMap(({ key, filterBy: source }) => {
    if (typeof source !== "object") return [];
    const typed = parametersOf(url).get(`${spec.prefix ?? ""}${key}.q`);
    const values = chosen.get(key)?.parameters.map(([, text]) => text) ?? [];
    const lists = allOf([findOptions(source, values), typed ? searchOptions(source, typed) : []]);
    return [andThen(lists, (found) => [key, found.flat()] as const)];
  });
  return andThen(allOf(loading), (entries): View<Row>["references"] => new Map(entries));
}

/** Whether the visitor can change what it shows. */
function hasControls<Row>({ columns, chooseColumns }: TableSpec<Row>, { rows, total, more }: LoadedPage<Row>): boolean {
  const narrows = columns.some((column) => column.sortable || column.searchable || column.filter || column.filterBy);
  return Boolean(narrows || chooseColumns || more) || total > rows.length;
}

function warnOfNoUrl(label: string): void {
  warnOnce(
    `The table "${label}" was rendered with no url, so its sorting, filters and pages do nothing. ` +
      "Give render() the { url }, or toResponse() the { request }.",
  );
}

function table<Row>(spec: SpecWithRows<Row>, scope: Scope): Eventually<Content> {
  const asked = readState(spec, scope.url);
  return andThen(loadPage(spec, asked.query), (page) =>
    andThen(loadReferences(spec, asked, scope.url), (references): Content => {
      const isOperated = hasControls(spec, page);
      if (isOperated && scope.url === undefined) warnOfNoUrl(spec.label);
      const state = { ...asked, query: page.query };
      const others = otherParameters(spec, scope.url);
      const link: View<Row>["link"] = (change, without = []) => {
        const chosen = new Map([...state.chosen].filter(([key]) => !without.includes(key)));
        const changed = { chosen, query: { ...state.query, page: 1, ...change } };
        return `?${toParameters(spec, changed, others).toString()}`;
      };
      const withState = addressMaker(spec, state, others);
      return withId((formId) => {
        const view: View<Row> = { ...page, ...state, spec, scope, formId, others, references, link, withState };
        const top = [isOperated && !spec.inPlace && styledWith(PLACE_FILES), toolbar(view), filterMarks(view)];
        if (page.rows.length === 0) return [top, emptyState(view)];
        const { bar, dialogs } = bulkParts(view);
        return [top, bar, grid(view), dialogs, footer(view)];
      });
    }),
  );
}

/**
 * A table that sorts, searches, filters and pages through the address, and so works without JavaScript.
 * It reads the render's `url`. Other items go above it.
 * @example DataTable({ label: "Users", columns: [{ key: "name", label: "Name", sortable: true }], rows: users })
 */
export function DataTable<Row>(
  spec: SpecWithRows<Row>,
  ...items: ComponentItem<ModifiersOf>[]
): ComponentElement<ModifiersOf> {
  if (spec.bulkActions?.length && (spec.rowKey ?? compositeKey(spec)) === undefined)
    throw new TypeError("DataTable() needs a `rowKey` for its bulk actions.");
  if (typeof spec.rows !== "function" && !Array.isArray(spec.rows))
    throw new TypeError("DataTable() needs `rows`: an array, or a function that loads a page.");
  if (typeof spec.drawer === "string" && !/^[^#\s]+$/.test(spec.drawer))
    throw new TypeError(
      `DataTable() needs \`drawer\` to be the id of a Drawer, with no "#", and got "${spec.drawer}".`,
    );
  checkColumns(spec);
  return Frame(
    ...items,
    (scope) => table({ ...spec, ...firstSettings(spec, scope.get(Locale)) }, scope) as Content,
    // By this name it is found in a new copy of the page.
    (spec.inPlace || spec.drawer !== undefined) && { "data-bk-part": `table ${spec.prefix ?? ""}`.trim() },
    spec.inPlace && [{ "data-bk-in-place": "" }, requiring(INPLACE_FILES), p(is("sr-only"), { role: "status" })],
  );
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(DataTable, {
  _props: [
    "...bulkActions chooseColumns columns drawer empty exportHref inPlace label locale maxPageSize more pageSize prefix rowActions rowKey rowKeys rows sort timeZone total totals",
  ],
});

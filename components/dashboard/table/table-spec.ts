import type { Content } from "../../../core/index.js";
import type { ValueFormat } from "../values/kinds.js";
import type { LocaleSettings } from "../values/locale.js";
import type { OptionSource } from "../values/option-source.js";
import type { Options } from "../values/options.js";
import type { Action, PostAction } from "../widgets/action.js";

/** The name of one of a row's properties. */
export type KeyOf<Row> = keyof Row & string;

interface ColumnBase<Row> {
  /** The property to show, and the name by which the column is sorted and filtered. */
  key: KeyOf<Row>;
  label: string;
  /** Gives the value in place of the property, such as cents as euros. */
  value?: (row: Row) => unknown;
  /** Gives the cell's content. `text` is the formatted value, which is what an export holds. */
  cell?: (row: Row, text: string) => Content;
  /** Makes the cell a link. */
  href?: (row: Row) => string;
  sortable?: boolean;
  /** A `sortable` column sorts in the order of its `filter` options, such as low, medium and high. */
  sortBy?: "options";
  /** Gives the table a search box, which looks in this column. */
  searchable?: boolean;
  /** The values that the column can be filtered by. Their labels stand for them in the cells too. */
  filter?: Options;
  /**
   * A filter of another kind: a range of numbers or days, yes or no, several of the `filter` options, or one option
   * that is searched on the server. What these ask for is in the query's `conditions`.
   */
  filterBy?: "range" | "yes-no" | "choices" | OptionSource;
  /** The column has its filter and its search, but no cells, and is not exported. */
  filterOnly?: boolean;
  /** With `chooseColumns`, the column shows only once the visitor has chosen it. */
  startsHidden?: boolean;
  /** Adds the column up in a totals row, over all the rows that match. */
  sum?: boolean;
}

/** A column of a data table. Its `type` says how its values are written. */
export type TableColumn<Row> = ColumnBase<Row> & ValueFormat;

/** An order of rows. */
export interface TableSort<Row> {
  key: KeyOf<Row>;
  descending?: boolean;
}

/** What a table is, apart from its rows. One spec serves the page, the query, bulk actions and the export. */
export interface TableSpec<Row> extends LocaleSettings {
  /** Names the table for screen readers. */
  label: string;
  columns: readonly TableColumn<Row>[];
  /** The order when the address asks for none. */
  sort?: TableSort<Row>;
  /** Default: 25. */
  pageSize?: number;
  /** The most rows that an address can ask for. Default: 100. */
  maxPageSize?: number;
  /** Put before each URL parameter, for a page with several tables. */
  prefix?: string;
  rowActions?: (row: Row) => readonly Action[];
  /** The property that identifies a row. Bulk actions need it. */
  rowKey?: KeyOf<Row>;
  /** In place of `rowKey`, the properties that identify a row together. */
  rowKeys?: readonly KeyOf<Row>[];
  /** What can be done to selected rows. Each posts to its `post`, where `readSelection` reads what was selected. */
  bulkActions?: readonly PostAction[];
  /** The address that serves `csvResponse`. The link to it carries the search, the filters and the order. */
  exportHref?: string;
  /** What shows when there are no rows, and no search or filter is to blame. */
  empty?: Content;
  /** Sorts, pages, filters and searches as one types, with no page load. */
  inPlace?: boolean;
  /** The id of the `Drawer` that the rows open, or a function that gives it for a row. */
  drawer?: string | ((row: Row) => string | undefined);
  /** Lets the visitor choose the columns. */
  chooseColumns?: boolean;
}

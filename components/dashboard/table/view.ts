import type { Id, Scope } from "../../../core/index.js";
import type { TableQuery } from "./query.js";
import type { TableSpec } from "./table-spec.js";

/** One page of a table's rows, and how many rows match in all. */
export interface TablePage<Row> {
  rows: readonly Row[];
  total: number;
}

/** All that the pieces of one rendered table share. */
export interface View<Row> extends TablePage<Row> {
  spec: TableSpec<Row>;
  query: TableQuery<Row>;
  scope: Scope;
  /** The id of the form that bulk actions post. */
  formId: Id;
  /** A link to this page with a changed query. It goes to the first page, unless the change names one. */
  link: (change: Partial<TableQuery<Row>>) => string;
}

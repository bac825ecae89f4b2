import type { Id, Scope } from "../../../core/index.js";
import type { Option } from "../values/options.js";
import type { LoadedPage } from "./load-page.js";
import type { TableQuery, TableState } from "./query.js";
import type { TableSpec } from "./table-spec.js";

/** All that the pieces of one rendered table share. */
export interface View<Row> extends LoadedPage<Row>, TableState<Row> {
  spec: TableSpec<Row>;
  scope: Scope;
  /** The id of the form that bulk actions post. */
  formId: Id;
  /** The page's parameters that are not the table's. */
  others: [string, string][];
  /** For each reference filter, the option in force and those that a search has found. */
  references: ReadonlyMap<string, Option[]>;
  /**
   * A link to this page with a changed query, and without the filters of these keys. It goes to the first page, unless
   * the change names one.
   */
  link: (change: Partial<TableQuery<Row>>, without?: readonly string[]) => string;
  /** Another address, with the table's state added to it. */
  withState: (address: string) => string;
}

/** A link to the table with no search and no filter. */
export function unfilteredLink<Row>({ link, chosen }: View<Row>): string {
  return link({ search: "" }, [...chosen.keys()]);
}

import type { Content } from "../../../core/index.js";
import { button, input, span } from "../../../core/tags/html.js";
import { Checkbox, is } from "../../index.js";
import type { NodeRequest } from "../form/node-request.js";
import { PostForm } from "../form/post-form.js";
import { readBody, type ReadOptions } from "../form/read-body.js";
import { numberFormat } from "../locale.js";
import { actionButton } from "../widgets/action.js";
import { say } from "../say.js";
import { parseTableQuery, type TableQuery, withQuery } from "./query.js";
import type { KeyOf, TableSpec } from "./table-spec.js";
import { plainText } from "./values.js";
import type { View } from "./view.js";

/** What a bulk action is to act on: the rows that match the query and, unless `keys` is `"all"`, have one of the keys. */
export interface TableSelection<Row> {
  query: TableQuery<Row>;
  keys: string[] | "all";
}

/** It belongs to the bulk form by id, since a form around the table could not hold the rows' own forms. */
export function rowCheckbox<Row>({ spec, formId }: View<Row>, row: Row, name: string): Content {
  const value = plainText(row[spec.rowKey as KeyOf<Row>]);
  return input({ type: "checkbox", form: formId, name: "selected", value, "aria-label": say("selectRow", { name }) });
}

export function pageCheckbox(): Content {
  return input({ type: "checkbox", class: "bk-pick-page", "aria-label": say("selectPage") });
}

export function bulkBar<Row>({ spec, query, rows, total, formId }: View<Row>): Content {
  if (!spec.bulkActions?.length) return undefined;
  const count = numberFormat(spec).format(total);
  return PostForm(
    { class: "bk-bulk", id: formId },
    // Enter in a checkbox presses a form's first submit button, and would skip its confirmation. This one does nothing.
    button({ type: "submit", formmethod: "dialog", hidden: true }, say("apply")),
    span({ class: "bk-count", role: "status", "data-bk-words": say("selected"), "data-bk-total": count }),
    total > rows.length && Checkbox({ name: "all", value: "1" }, say("selectAllMatching", { total: count })),
    spec.bulkActions.map((action) =>
      actionButton({ ...action, post: withQuery(spec, query, action.post) }, { form: formId }, is("small")),
    ),
  );
}

/** Reads what a bulk action posted. The search and the filters come from the request's address. */
export async function readSelection<Row>(
  spec: TableSpec<Row>,
  request: Request | NodeRequest,
  options?: ReadOptions,
): Promise<TableSelection<Row>> {
  const body = await readBody(request, options);
  const keys = body.getAll("selected").filter((key) => typeof key === "string");
  return {
    query: parseTableQuery(spec, request.url),
    keys: body.getAll("all")[0] === "1" ? "all" : [...new Set(keys)],
  };
}

import { type Content, part } from "../../../core/index.js";
import { a, div, p } from "../../../core/tags/html.js";
import { Button, Dropdown, Icon, is, Pagination } from "../../index.js";
import { numberFormat } from "../locale.js";
import { say } from "../say.js";
import { isFiltered, maxPageSize } from "./query.js";
import type { View } from "./view.js";

const SIZES = [10, 25, 50, 100];

/** Which rows are shown, the page size and the pages. */
export function footer<Row>({ spec, query, rows, total, link }: View<Row>): Content {
  const format = (count: number) => numberFormat(spec).format(count);
  const { page, pageSize, offset } = query;
  const pageCount = Math.ceil(total / pageSize);
  const sizes = [...new Set([...SIZES, spec.pageSize ?? 25])]
    .filter((size) => size <= maxPageSize(spec))
    .sort((a, b) => a - b);
  const perPage = (count: number) => say("perPage", { count });
  return div(
    { class: "bk-data-footer" },
    p(say("showing", { first: format(offset + 1), last: format(offset + rows.length), total: format(total) })),
    total > Math.min(pageSize, ...sizes) &&
      Dropdown(
        is("up"),
        part("button", is("small"), perPage(pageSize), { "aria-label": null }),
        sizes.map((size) => a({ href: link({ pageSize: size }) }, is(size === pageSize && "active"), perPage(size))),
      ),
    pageCount > 1 &&
      Pagination(page, pageCount, (page) => link({ page }), is("small"), {
        "aria-label": say("pagesOf", { table: spec.label }),
      }),
  );
}

/** Says why there are no rows, and offers the way back. */
export function emptyState<Row>({ spec, query, total, link }: View<Row>): Content {
  const state = (...content: Content[]) => div({ class: "bk-empty" }, content);
  if (total > 0)
    return state(
      p(say("noRows")),
      Button({ href: link({ page: Math.ceil(total / query.pageSize) }) }, say("lastPage")),
    );
  if (!isFiltered(query)) return state(spec.empty ?? [Icon("inbox", is("large")), p(say("noRows"))]);
  return state(
    Icon("magnifying-glass", is("large")),
    p(say("noMatches")),
    Button({ href: link({ search: "", filters: {} }) }, say("clearFilters")),
  );
}

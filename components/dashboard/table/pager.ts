import { type Content, part } from "../../../core/index.js";
import { a, div, p } from "../../../core/tags/html.js";
import { Button, Dropdown, Icon, is, Pagination } from "../../index.js";
import { say } from "../say.js";
import { counted } from "../values/locale.js";
import { inForce, maxPageSize } from "./query.js";
import { unfilteredLink, type View } from "./view.js";

const SIZES = [10, 25, 50, 100];

/** Which rows are shown, the page size and the pages. */
export function footer<Row>({ spec, query, rows, total, more, isCounted, link }: View<Row>): Content {
  const format = (count: number) => counted(count, spec).text;
  const { page, pageSize, offset } = query;
  const pageCount = Math.max(Math.ceil(total / pageSize), more ? page + 1 : 0);
  const range = { first: format(offset + 1), last: format(offset + rows.length) };
  const showing =
    more && !isCounted
      ? say("showingSome", range)
      : say("showing", { ...range, total: format(total) + (more ? "+" : "") });
  const sizes = [...new Set([...SIZES, spec.pageSize ?? 25])]
    .filter((size) => size <= maxPageSize(spec))
    .sort((a, b) => a - b);
  const perPage = (count: number) => say("perPage", { count });
  return div(
    { class: "bk-data-footer" },
    p(showing),
    (more || total > Math.min(pageSize, ...sizes)) &&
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
export function emptyState<Row>(view: View<Row>): Content {
  const { spec, query, total, link } = view;
  const state = (...content: Content[]) => div({ class: "bk-empty" }, content);
  if (total > 0 || (query.page > 1 && !view.isCounted))
    return state(
      p(say("noRows")),
      Button({ href: link({ page: Math.ceil(total / query.pageSize) || 1 }) }, say("lastPage")),
    );
  if (inForce(view).length === 0) return state(spec.empty ?? [Icon("inbox", is("large")), p(say("noRows"))]);
  return state(
    Icon("magnifying-glass", is("large")),
    p(say("noMatches")),
    Button({ href: unfilteredLink(view) }, say("clearFilters")),
  );
}

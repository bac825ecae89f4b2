import type { Content } from "../../../core/index.js";
import { div, form, input, option } from "../../../core/tags/html.js";
import { Button, Control, Icon, Input, is, Select } from "../../index.js";
import { listOptions } from "../options.js";
import { say } from "../say.js";
import { isFiltered, sortParameter, toParameters, withQuery } from "./query.js";
import type { View } from "./view.js";

/** Phones show no column headers to click, so they get this. */
function sortChoice<Row>({ spec, query }: View<Row>, name: string): Content {
  const choices = spec.columns
    .filter((column) => column.sortable)
    .flatMap(({ key, label }) =>
      [false, true].map((descending) =>
        option(
          { value: sortParameter({ key, descending }) },
          say(descending ? "descending" : "ascending", { column: label }),
        ),
      ),
    );
  const value = query.sort ? sortParameter(query.sort) : "";
  return (
    choices.length > 0 &&
    Select(
      { class: "bk-phone-only", name, value, "aria-label": say("sortBy") },
      option({ value: "" }, say("sortBy")),
      choices,
    )
  );
}

/** A form for the search and the filters, and the link to the export. */
export function toolbar<Row>(view: View<Row>): Content {
  const { spec, query, scope } = view;
  const named = (name: string) => (spec.prefix ?? "") + name;
  const search =
    spec.columns.some((column) => column.searchable) &&
    Control(
      { class: "bk-search" },
      Icon("magnifying-glass"),
      Input({
        type: "search",
        name: named("q"),
        value: query.search,
        placeholder: say("search"),
        "aria-label": say("search"),
      }),
    );
  const filters = spec.columns.flatMap(({ key, label, filter }) =>
    filter
      ? Select(
          { name: named(key), value: query.filters[key] ?? "", "aria-label": label },
          option({ value: "" }, `${label}: `, say("all")),
          listOptions(filter).map(({ value, label }) => option({ value }, label)),
        )
      : [],
  );
  const sort = sortChoice(view, named("sort"));
  const hasFilters = search !== false || filters.length > 0;
  if (!hasFilters && !sort && spec.exportHref === undefined) return undefined;

  // A form replaces the whole query string, so it carries along what it has no control for.
  const kept = toParameters(spec, { ...query, search: "", filters: {}, sort: undefined, page: 1 }, scope.url);
  return div(
    { class: ["bk-toolbar", !hasFilters && spec.exportHref === undefined && "bk-phone-only"] },
    (hasFilters || sort) &&
      form(
        { class: !hasFilters && "bk-phone-only", role: "search", "aria-label": spec.label },
        [...kept].map(([name, value]) => input({ type: "hidden", name, value })),
        search,
        filters,
        sort,
        Button({ type: "submit" }, say("apply")),
        isFiltered(query) &&
          view.rows.length > 0 &&
          Button(is("ghost"), { href: view.link({ search: "", filters: {} }) }, say("clearFilters")),
      ),
    spec.exportHref !== undefined &&
      Button(
        { href: withQuery(spec, { ...query, page: 1 }, spec.exportHref), download: true },
        Icon("download"),
        say("exportCsv"),
      ),
  );
}

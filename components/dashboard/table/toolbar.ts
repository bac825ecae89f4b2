import { type Content, prepare, template } from "../../../core/index.js";
import { details, div, form, input, option, span, summary } from "../../../core/tags/html.js";
import { Button, Control, Icon, Input, is, Select } from "../../index.js";
import { say } from "../say.js";
import { byShape } from "../shapes.js";
import { exportAddress, sortParameter, toParameters } from "./addresses.js";
import { columnChoice } from "./column-choice.js";
import { filterControl, settingsOf } from "./filter-controls.js";
import { filterKind } from "./filters.js";
import { inForce, parametersOf, TYPED_IN } from "./query.js";
import { unfilteredLink, type View } from "./view.js";

const sortOptions = /* @__PURE__ */ byShape((columns: [key: string, label: string][]) =>
  prepare(
    option({ value: "" }, say("sortBy")),
    columns.flatMap(([key, label]) =>
      [false, true].map((descending) =>
        option(
          { value: sortParameter({ key, descending }) },
          say(descending ? "descending" : "ascending", { column: label }),
        ),
      ),
    ),
  ),
);

/** Phones show no column headers to click, so they get this. */
function sortChoice<Row>({ spec, query }: View<Row>, name: string): Content {
  const sortable = spec.columns.filter((column) => column.sortable);
  const value = query.sort ? sortParameter(query.sort) : "";
  return (
    sortable.length > 0 &&
    Select(
      { class: "bk-phone-only", name, value, "aria-label": say("sortBy") },
      sortOptions(sortable.map(({ key, label }) => [key, label])),
    )
  );
}

const searchTemplate = /* @__PURE__ */ byShape((name: string) =>
  template<string>((bind) =>
    Control(
      { class: "bk-search" },
      Icon("magnifying-glass"),
      Input({ type: "search", name, value: bind(String), placeholder: say("search"), "aria-label": say("search") }),
    ),
  ),
);

function searchBox<Row>({ spec, query }: View<Row>, name: string): Content {
  return spec.columns.some((column) => column.searchable) && searchTemplate(name)(query.search);
}

/** Single choices stand in the bar. The larger filters fold away, unless one has a message, or a search in one has just come back. */
function filters<Row>(view: View<Row>): { inBar: Content[]; folded: Content } {
  const { spec, scope } = view;
  const [inBar, larger]: [Content[], Content[]] = [[], []];
  for (const column of spec.columns) {
    const kind = filterKind(column);
    if (kind) (kind === "option" ? inBar : larger).push(filterControl(view, column, kind));
  }
  const parameters = parametersOf(scope.url);
  const open = [...view.references.keys()].some(
    (key) => !view.chosen.has(key) && parameters.get(`${spec.prefix ?? ""}${key}.q`),
  );
  const folded =
    larger.length > 0 &&
    details(
      { class: "bk-filters", open: open || view.problems.size > 0 },
      summary({ class: "button" }, Icon("filter"), span(say("filters"))),
      div(div({ class: "bk-filter-grid" }, larger), Button(is("link"), { type: "submit" }, say("apply"))),
    );
  return { inBar, folded };
}

/** A form for the search and the filters, the choice of columns, and the link to the export. */
export function toolbar<Row>(view: View<Row>): Content {
  const { spec, query, others } = view;
  const named = (name: string) => (spec.prefix ?? "") + name;
  const search = searchBox(view, named("q"));
  const { inBar, folded } = filters(view);
  const sort = sortChoice(view, named("sort"));
  const hasFilters = search !== false || inBar.length > 0 || folded !== false;
  const columns = columnChoice(view);
  const isForAllScreens = hasFilters || columns !== undefined || spec.exportHref !== undefined;
  if (!isForAllScreens && !sort) return undefined;

  // A form replaces the whole query string, so it carries along what it has no control for.
  const bare = { chosen: new Map(), query: { ...query, search: "", sort: undefined, page: 1 } };
  const kept = [...toParameters(spec, bare, others)].map(([name, value]) => input({ type: "hidden", name, value }));
  const hasRanges = spec.columns.some(({ filterBy }) => filterBy === "range");
  const typedIn =
    hasRanges && input({ type: "hidden", name: named(TYPED_IN), value: settingsOf(view).locale ?? "none" });
  const clear = inForce(view).length > 0 && view.rows.length > 0;
  return div(
    { class: ["bk-toolbar", !isForAllScreens && "bk-phone-only"] },
    (hasFilters || sort) &&
      form(
        // After Back, a browser would put back what was chosen next, above rows that it does not describe.
        { class: !hasFilters && "bk-phone-only", role: "search", "aria-label": spec.label, autocomplete: "off" },
        [kept, typedIn, search, inBar, sort],
        Button({ type: "submit", class: spec.inPlace && "bk-without-script" }, say("apply")),
        folded,
        clear && Button(is("ghost"), { href: unfilteredLink(view) }, say("clearFilters")),
      ),
    columns,
    spec.exportHref !== undefined &&
      Button(
        // htmx would show the file in place of the page.
        { href: exportAddress(spec, view, spec.exportHref, others), download: true, "data-hx-boost": "false" },
        Icon("download"),
        say("exportCsv"),
      ),
  );
}

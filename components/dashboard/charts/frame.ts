import { component, type Content } from "../../../core/index.js";
import { caption, div, li, p, span, table, tbody, td, th, thead, tr, ul } from "../../../core/tags/html.js";
import { is, type ModifiersOf } from "../../index.js";
import { STYLED } from "../assets.js";
import { say } from "../say.js";

export const Chart = /* @__PURE__ */ component<ModifiersOf, "figure">("figure.bk-chart", { requires: STYLED });

export function noData(): Content {
  return p({ class: "bk-no-data" }, say("noData"));
}

export function legend(entries: readonly { color: string; content: Content }[]): Content {
  return ul(
    { class: "bk-legend" },
    entries.map(({ color, content }) => li(span({ class: ["bk-swatch", color] }), content)),
  );
}

/** The chart's values for screen readers. Each row starts with its label. */
export function dataTable(label: string, names: readonly string[], rows: readonly (readonly Content[])[]): Content {
  return div(
    is("sr-only"),
    table(
      caption(label),
      thead(
        tr(
          td(),
          names.map((name) => th({ scope: "col" }, name)),
        ),
      ),
      tbody(
        rows.map(([first, ...values]) =>
          tr(
            th({ scope: "row" }, first),
            values.map((value) => td(value)),
          ),
        ),
      ),
    ),
  );
}

import type { Content } from "../../../core/index.js";
import { div, fieldset, legend, option, span } from "../../../core/tags/html.js";
import { Button, Checkbox, Checkboxes, Input, is, Select } from "../../index.js";
import { DateRange } from "../form/date-range.js";
import { Picker } from "../form/picker.js";
import { say } from "../say.js";
import type { OptionSource } from "../values/option-source.js";
import { listOptions } from "../values/options.js";
import type { FilterKind } from "./filters.js";
import { parametersOf } from "./query.js";
import type { TableColumn } from "./table-spec.js";
import type { View } from "./view.js";

interface Filter<Row> {
  view: View<Row>;
  column: TableColumn<Row>;
  /** The name of its parameter. */
  name: string;
  /** The texts in force, for what follows that name. */
  texts: (ending?: string) => string[];
}

const group = (title: string, ...content: Content[]) => fieldset({ class: "bk-filter" }, legend(title), content);

const CONTROLS: Record<FilterKind, <Row>(filter: Filter<Row>) => Content> = {
  option: ({ column, name, texts }) =>
    Select(
      { name, value: texts()[0] ?? "", "aria-label": column.label },
      option({ value: "" }, `${column.label}: `, say("all")),
      listOptions(column.filter ?? []).map(({ value, label }) => option({ value }, label)),
    ),

  choices: ({ column, name, texts }) =>
    group(
      column.label,
      Checkboxes(
        { name, value: texts(), role: null },
        listOptions(column.filter ?? []).map(({ value, label }) => Checkbox({ value }, label)),
      ),
    ),

  "yes-no": ({ column, name, texts }) =>
    group(
      column.label,
      Select(
        is("fullwidth"),
        { name, value: texts()[0] ?? "", "aria-label": column.label },
        option({ value: "" }, say("all")),
        (["yes", "no"] as const).map((value) => option({ value }, say(value))),
      ),
    ),

  numbers({ column, name, texts }) {
    // This type sends the same text in every locale, so the address means the same to every route.
    const end = (which: "from" | "to") =>
      Input(
        { type: "number", step: "any", name: `${name}.${which}`, value: texts(`.${which}`)[0] },
        { "aria-label": say(which), placeholder: say(which) },
      );
    return group(column.label, div({ class: "bk-range" }, end("from"), span({ "aria-hidden": true }, "–"), end("to")));
  },

  days: ({ column, name, texts }) =>
    group(column.label, DateRange({ from: texts(".from")[0], to: texts(".to")[0] }, { name, role: null })),

  reference: ({ view, column, name, texts }) =>
    group(
      column.label,
      Picker({
        name,
        label: column.label,
        source: column.filterBy as OptionSource,
        value: texts()[0] ?? "",
        options: view.references.get(column.key) ?? [],
        typed: parametersOf(view.scope.url).get(`${name}.q`) ?? "",
        blank: say("all"),
        button: Button({ type: "submit" }, say("search")),
      }).with({ "aria-label": column.label }),
    ),
};

/** The control for a column's filter. */
export function filterControl<Row>(view: View<Row>, column: TableColumn<Row>, kind: FilterKind): Content {
  const parameters = view.chosen.get(column.key)?.parameters ?? [];
  const texts = (wanted = "") => parameters.flatMap(([ending, text]) => (ending === wanted ? text : []));
  return CONTROLS[kind]({ view, column, name: (view.spec.prefix ?? "") + column.key, texts });
}

import type { Content } from "../../../core/index.js";
import { div, fieldset, legend, option, span } from "../../../core/tags/html.js";
import { Button, Checkbox, Checkboxes, Help, Input, is, Select } from "../../index.js";
import { DateRange } from "../form/date-range.js";
import { Picker } from "../form/picker.js";
import { say } from "../say.js";
import { asDecimal } from "../values/decimal.js";
import { firstSettings, Locale } from "../values/locale.js";
import type { OptionSource } from "../values/option-source.js";
import { listOptions } from "../values/options.js";
import { typeDecimal } from "../values/typed-number.js";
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
  /** What was typed there, if it cannot be used, and why. */
  typed: (ending: string) => string | undefined;
  messages: Content;
}

export const settingsOf = <Row>({ spec, query, scope }: View<Row>) => firstSettings(spec, query, scope.get(Locale));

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

  // Not `type=number`, which reads a comma by the browser's language, or drops it.
  numbers({ view, column, name, texts, typed, messages }) {
    const shown = (ending: string) =>
      texts(ending).map((text) => typeDecimal(asDecimal(text) ?? text, settingsOf(view)))[0];
    const end = (which: "from" | "to") =>
      Input(
        { name: `${name}.${which}`, value: typed(`.${which}`) ?? shown(`.${which}`) },
        { "aria-label": say(which), placeholder: say(which), "aria-invalid": typed(`.${which}`) && true },
      );
    const ends = div({ class: "bk-range" }, end("from"), span({ "aria-hidden": true }, "–"), end("to"));
    return group(column.label, ends, messages);
  },

  days({ column, name, texts, typed, messages }) {
    const [from, to] = [".from", ".to"].map((ending) => typed(ending) ?? texts(ending)[0]);
    return group(column.label, DateRange({ from, to }, { name, role: null }), messages);
  },

  reference: ({ view, column, name, texts }) =>
    group(
      column.label,
      Picker({
        name,
        label: column.label,
        source: column.filterBy as OptionSource,
        values: texts().slice(0, 1),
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
  const problems = view.problems.get(column.key);
  const typed = (ending: string) => problems?.get(ending)?.text;
  const messages = [...(problems?.values() ?? [])].map(({ error }) => Help(is("danger"), { role: "alert" }, error));
  return CONTROLS[kind]({ view, column, name: (view.spec.prefix ?? "") + column.key, texts, typed, messages });
}

// The visitor chooses a table's columns, and the address keeps them.
import type { Content } from "../../../core/index.js";
import { div, form, input } from "../../../core/tags/html.js";
import { Button, Checkbox, Dropdown, DropdownItem, DropdownTrigger, Icon, is } from "../../index.js";
import { say } from "../say.js";
import { toParameters } from "./addresses.js";
import { COLUMNS, columnsInView, shownColumns } from "./columns.js";
import type { View } from "./view.js";

/** A menu with a tick for each column. The first names the rows, and so always stays. */
export function columnChoice<Row>(view: View<Row>): Content {
  const { spec, query, chosen, others } = view;
  const name = (spec.prefix ?? "") + COLUMNS;
  const [first, ...rest] = shownColumns(spec).filter(
    ({ key }, at, all) => all.findIndex((other) => other.key === key) === at,
  );
  if (!spec.chooseColumns || !first || rest.length === 0) return undefined;
  const inView = new Set(columnsInView(spec, query).map(({ key }) => key));
  const kept = [...toParameters(spec, { chosen, query: { ...query, columns: undefined } }, others), [name, first.key]];
  const ticks = [first, ...rest].map(({ key, label }) =>
    DropdownItem(
      Checkbox(key === first.key ? { disabled: true } : { name, value: key }, { checked: inView.has(key) }, label),
    ),
  );
  const apply = Button(is("link", "small", "fullwidth"), { type: "submit" }, say("apply"));
  const button = DropdownTrigger(Button(Icon("table"), say("chooseColumns")));
  return div(
    form(
      { autocomplete: "off" },
      kept.map(([name, value]) => input({ type: "hidden", name, value })),
      Dropdown(is("right"), button, ticks, DropdownItem({ class: spec.inPlace && "bk-without-script" }, apply)),
    ),
  );
}

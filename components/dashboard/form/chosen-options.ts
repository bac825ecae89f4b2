import type { Content } from "../../../core/index.js";
import { div, option } from "../../../core/tags/html.js";
import { Checkbox } from "../../index.js";
import { type Option, optionKey } from "../values/options.js";

/**
 * The content of a `SearchableSelect` of several. In the browser's own list, one plain click drops all that was chosen.
 * So those are checkboxes above it, until the script takes them over.
 */
export function severalOptions(
  options: readonly Option[],
  chosen: ReadonlySet<string>,
  name: string,
  disabled: boolean,
): Content {
  const isChosen = ({ value }: Option) => chosen.has(optionKey(value));
  const ticks = options
    .filter(isChosen)
    .map(({ value, label }) => Checkbox({ name, value, checked: true, disabled }, label));
  return [
    ticks.length > 0 && div({ class: "bk-ticked" }, ticks),
    options.map((one) => option({ value: one.value, hidden: isChosen(one) }, one.label)),
  ];
}

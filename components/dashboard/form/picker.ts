import type { Content, Element } from "../../../core/index.js";
import { div, option } from "../../../core/tags/html.js";
import { Input, is } from "../../index.js";
import { say } from "../say.js";
import type { OptionSource } from "../values/option-source.js";
import { type Option, optionKey, optionsByKey } from "../values/options.js";
import { severalOptions } from "./chosen-options.js";
import { withUnlisted } from "./kinds/choices.js";
import { SearchableSelect } from "./searchable-select.js";

interface PickerState {
  name: string;
  label: string;
  source: OptionSource;
  values: readonly string[];
  multiple?: boolean;
  disabled?: boolean;
  /** The options for those values, and those that the last search found. */
  options: readonly Option[];
  /** The text of that search. */
  typed: string;
  /** What stands for no choice. */
  blank: Content;
  /** Submits the form, so that the server searches. */
  button: Content;
}

/** A select whose options come from a search on the server: as one types or, without JavaScript, from a button. */
export function Picker(state: PickerState): Element {
  const { name, label, source, values, multiple, disabled = false, options, typed, blank, button } = state;
  const all = withUnlisted(values, optionsByKey(options));
  const chosen = new Set(values.map(optionKey));
  return SearchableSelect(
    is("fullwidth"),
    { name, multiple, "data-bk-search": source.href, "data-bk-failed": source.href && say("searchFailed") },
    multiple
      ? severalOptions(all, chosen, name, disabled)
      : [
          option({ value: "" }, blank),
          all.map(({ value, label }) => option({ value, selected: chosen.has(optionKey(value)) }, label)),
        ],
    div(
      { class: ["bk-lookup", source.href && "bk-without-script"] },
      Input({ type: "search", name: `${name}.q`, value: typed, "aria-label": say("searchIn", { name: label }) }),
      button,
    ),
  );
}

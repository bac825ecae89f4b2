import type { Content } from "../../../core/index.js";
import { a, bdi, div, p, span } from "../../../core/tags/html.js";
import { Icon, is } from "../../index.js";
import { say } from "../say.js";
import { formatter } from "../values/kinds.js";
import { optionKey, optionsByKey } from "../values/options.js";
import { type Chosen, filterKind } from "./filters.js";
import type { TableColumn } from "./table-spec.js";
import type { View } from "./view.js";

/** What a filter asks for, in words. */
function describe<Row>(
  { spec, scope, references }: View<Row>,
  column: TableColumn<Row>,
  { parameters }: Chosen,
): string {
  const kind = filterKind(column);
  if (kind === "yes-no") return say(parameters[0]?.[1] === "yes" ? "yes" : "no")(scope);
  if (kind !== "numbers" && kind !== "days") {
    const options = optionsByKey(references.get(column.key) ?? column.filter ?? []);
    return parameters.map(([, text]) => options.get(optionKey(text))?.label ?? text).join(", ");
  }
  const write = formatter(kind === "days" ? { type: "date" } : column, spec);
  const [first, second] = parameters.map(([, text]) => write(text));
  return second === undefined ? `${parameters[0]?.[0] === ".from" ? "≥" : "≤"} ${first}` : `${first} – ${second}`;
}

/** A mark for each filter in force, which removes it, and a note if the address asked for one that cannot apply. */
export function filterMarks<Row>(view: View<Row>): Content {
  const marks = view.spec.columns.flatMap((column) => {
    const chosen = filterKind(column) && view.chosen.get(column.key);
    if (!chosen) return [];
    const text = describe(view, column, chosen);
    return a(
      { class: "bk-mark", href: view.link({}, [column.key]) },
      { "aria-label": say("removeFilter", { filter: `${column.label}: ${text}` }) },
      span(column.label, ": ", bdi(text)),
      Icon("xmark", is("small")),
    );
  });
  const note = view.stale.length > 0 && p({ class: "bk-stale", role: "status" }, say("staleFilter"));
  return (marks.length > 0 || note) && div({ class: "bk-marks" }, note, marks);
}

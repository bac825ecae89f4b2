import {
  component,
  type ComponentElement,
  type ComponentItem,
  type Element,
  type HtmlAttributes,
  type Item,
  type Value,
} from "../../../core/index.js";
import { span } from "../../../core/tags/html.js";
import { Input, type ModifiersOf } from "../../index.js";
import { STYLED } from "../assets.js";
import { say } from "../say.js";
import { isDay } from "../values/moment.js";

/** An input for a day. A date picker would drop text that is no ISO date, so that is shown as text. */
export function dayInput(value: string | undefined): Element {
  return Input({ type: !value || (isDay(value) && !value.startsWith("0000")) ? "date" : "text", value });
}

type RangeItem =
  ComponentItem<ModifiersOf> | Pick<HtmlAttributes["input"], "name" | "required" | "disabled" | "min" | "max" | "form">;

function endName(name: Value<string>, end: string): Value<string> {
  return typeof name === "function" ? (scope) => endName(name(scope), end) : name && `${name}.${end}`;
}

const Range = /* @__PURE__ */ component<ModifiersOf>("div.bk-range[role=group]", {
  requires: STYLED,
  parts: ["from", "to"],
  arrange([from, to, ...rest], self) {
    const name = self.root.getAttribute("name") as Value<string>;
    const shared = self.takeAttributes("name", "required", "disabled", "min", "max", "form", "aria-invalid");
    const end = (which: "from" | "to", value: unknown) =>
      dayInput(value as string).with(
        shared,
        { name: endName(name, which), "aria-label": say(which) },
        self.part(which),
      );
    return [end("from", from), span({ "aria-hidden": true }, "–"), end("to", to), rest];
  },
});

/**
 * Two days, as `YYYY-MM-DD`. With the name `stay`, they are posted as `stay.from` and `stay.to`.
 * @example Field("Stay", DateRange({ from: "2030-01-01" }, { name: "stay" }))
 */
export function DateRange(
  { from, to }: { from?: string | undefined; to?: string | undefined },
  ...items: RangeItem[]
): ComponentElement<ModifiersOf> {
  return Range(from ?? "", to ?? "", items as Item<never, never>);
}

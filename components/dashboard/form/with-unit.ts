import { component, copyOf, type Element } from "../../../core/index.js";
import { span } from "../../../core/tags/html.js";

const Root = /* @__PURE__ */ component("div.bk-with-unit[data-bk-control]", ([control, unit], self) => {
  const id = self.id.map((id) => `${id}-unit`);
  return [copyOf(control)?.with({ "aria-details": id }, self.takeAttributes()), span({ id }, unit)];
});

/** An input with its unit beside it, such as a currency or a time zone. Attributes go to the input. */
export function WithUnit(control: Element, unit: string): Element {
  return Root(control, unit);
}

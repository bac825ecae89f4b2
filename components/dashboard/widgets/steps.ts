import { component, type ComponentElement, type ComponentItem } from "../../../core/index.js";
import { li, span } from "../../../core/tags/html.js";
import { is, type ModifiersOf } from "../../index.js";
import { STYLED } from "../assets.js";
import { say } from "../say.js";

/**
 * Progress through a process. Each child is a step, and `current` counts from 1. Past the last, all are done.
 * @example Steps(2, "Placed", "Paid", "Shipped")
 */
export function Steps(
  current: number,
  ...items: ComponentItem<ModifiersOf, "ol">[]
): ComponentElement<ModifiersOf, "ol"> {
  const Root = component<ModifiersOf, "ol">("ol.bk-steps", {
    requires: STYLED,
    arrange: (children) =>
      children.map((child, index) => {
        const isDone = index + 1 < current;
        return li(
          { class: isDone && "bk-done", "aria-current": index + 1 === current ? "step" : undefined },
          span(child, isDone && span(is("sr-only"), " (", say("completed"), ")")),
        );
      }),
  });
  return Root(...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Steps, { _props: ["current"] });

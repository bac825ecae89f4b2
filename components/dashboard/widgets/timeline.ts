import { component, split, wrapEach } from "../../../core/index.js";
import { div, span } from "../../../core/tags/html.js";
import type { Color, ModifiersOf } from "../../index.js";
import { STYLED } from "../assets.js";

/** One event. An `Icon` becomes its marker, a `time` goes below its content, and `is` gives it a colour. */
export const TimelineItem = /* @__PURE__ */ component<ModifiersOf | Color, "li">("li.bk-event", (children) => {
  const [icons, times, rest] = split(children, ".icon", "time");
  return [span({ class: "bk-marker" }, icons), div(div(rest), times)];
});

/** Events in order, joined by a line. Each loose child becomes one. */
export const Timeline = /* @__PURE__ */ component<ModifiersOf, "ol">("ol.bk-timeline", {
  requires: STYLED,
  arrange: (children) => wrapEach(children, TimelineItem),
});

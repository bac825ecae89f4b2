import {
  type Child,
  component,
  type Content,
  copyOf,
  type Element,
  type Factory,
  type HtmlAttributes,
  split,
  wrapEach,
} from "../../../core/index.js";
import { div, span } from "../../../core/tags/html.js";
import type { Color, ModifiersOf } from "../../index.js";
import { STYLED } from "../assets.js";
import { attributeIn } from "../attribute-in.js";
import { formatter } from "../values/kinds.js";
import { Locale } from "../values/locale.js";
import { asInstant, isDay } from "../values/moment.js";
import { relativeIfAsked } from "../values/relative-time.js";

/** A `time` with its `datetime` written out, as a relative column would have it. */
function asRelative(given: Child): Content {
  return (scope) => {
    const time = copyOf(given) as Element;
    const value = attributeIn(scope, time.getAttribute("datetime"));
    if (typeof value !== "string" || !asInstant(value)) return given;
    const format = { type: isDay(value) ? "date" : "datetime", relative: true } as const;
    const settings = scope.get(Locale);
    time.children = [];
    return relativeIfAsked(value, formatter(format, settings)(value), format, settings, time);
  };
}

type EventAttributes = HtmlAttributes["li"] & { relative?: boolean | undefined };

/**
 * One event. An `Icon` becomes its marker, a `time` goes below its content, and `is` gives it a colour. With
 * `relative`, the time's text is how long ago its `datetime` is.
 * @example TimelineItem({ relative: true }, "Shipped", time({ datetime: shippedAt.toISOString() }))
 */
export const TimelineItem: Factory<EventAttributes, ModifiersOf | Color> = /* @__PURE__ */ component(
  "li.bk-event",
  (children, self) => {
    const [icons, times, rest] = split(children, ".icon", "time");
    const isRelative = self.root.getAttribute("relative");
    self.takeAttributes("relative");
    return [span({ class: "bk-marker" }, icons), div(div(rest), isRelative ? times.map(asRelative) : times)];
  },
);

/** Events in order, joined by a line. Each loose child becomes one. */
export const Timeline = /* @__PURE__ */ component<ModifiersOf, "ol">("ol.bk-timeline", {
  requires: STYLED,
  arrange: (children) => wrapEach(children, TimelineItem),
});

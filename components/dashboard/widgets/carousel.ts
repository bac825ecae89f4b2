import { component, type Content, defaults, type Id, whenKnown } from "../../../core/index.js";
import { a, button, div, span } from "../../../core/tags/html.js";
import { is, type ModifiersOf } from "../../index.js";
import { word } from "../../words/word.js";
import { CAROUSEL_FILES, lineIcon, styledWith } from "../assets.js";
import { say } from "../say.js";

type Columns = "has-2-cols" | "has-3-cols" | "has-4-cols";

const ARROWS = { previous: "M10 3 5 8l5 5", next: "m6 3 5 5-5 5" };

function arrow(name: keyof typeof ARROWS): Content {
  return button({ type: "button", "data-bk-slide": name, "aria-label": word(name) }, lineIcon(ARROWS[name]));
}

function trackAndControls(slides: readonly Content[], id: Id): Content {
  const place = (index: number) => ({ "aria-label": say("outOf", { value: index + 1, max: slides.length }) });
  const slide = (content: Content, index: number) =>
    div(
      { id: id.map((id) => `${id}-${index + 1}`), role: "group", "aria-roledescription": say("slide") },
      place(index),
      content,
    );
  // Links, which scroll to their slides with no script.
  const dots = slides.map((_, index) => a({ href: id.map((id) => `#${id}-${index + 1}`) }, place(index)));
  const hasSeveral = slides.length > 1;
  return [
    div({ class: "bk-slides", tabindex: hasSeveral ? 0 : undefined }, slides.map(slide)),
    hasSeveral &&
      div(
        { class: "bk-slide-controls" },
        arrow("previous"),
        div(dots),
        arrow("next"),
        span(is("sr-only"), { role: "status" }),
      ),
  ];
}

/**
 * Slides in a row that scrolls, with arrows and dots. Each child is a slide, and it never moves by itself.
 * `has("3-cols")` shows up to three at once, as room allows.
 * @example Carousel({ "aria-label": "Photos" }, img({ src: "/1.jpg", alt: "Front" }), img({ src: "/2.jpg", alt: "Back" }))
 * @key Left, Right: On the slides, moves by one.
 * @key Home, End: On the slides, goes to the first or the last.
 */
export const Carousel = /* @__PURE__ */ component<ModifiersOf | Columns>("div.bk-carousel[role=group]", {
  requires: /* @__PURE__ */ styledWith(CAROUSEL_FILES),
  arrange: (children, { id }) => [
    defaults({ "aria-roledescription": say("carousel") }),
    whenKnown(children, (known) =>
      trackAndControls(
        known.filter((child) => child !== ""),
        id,
      ),
    ),
  ],
});

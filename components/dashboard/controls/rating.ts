import {
  type Arrange,
  component,
  type ComponentItem,
  type Content,
  type Dynamic,
  el,
  type Element,
  type HtmlAttributes,
  type Item,
} from "../../../core/index.js";
import { input, label, span } from "../../../core/tags/html.js";
import type { ModifiersOf, Size } from "../../index.js";
import { lineIcon, RATING_FILES, styledWith } from "../assets.js";
import { say } from "../say.js";
import { Locale, numberFormat } from "../values/locale.js";

type Modifiers = ModifiersOf | Size;
type Attributes = HtmlAttributes["span"] &
  Pick<HtmlAttributes["input"], "name" | "max" | "required" | "disabled" | "form">;

const STAR = "m8 1.2 2.1 4.3 4.7.7-3.4 3.3.8 4.7L8 12l-4.2 2.2.8-4.7-3.4-3.3 4.7-.7z";
const MAX_STARS = 100;

const outOf =
  (value: number, max: number): Dynamic<string> =>
  (scope) => {
    const numbers = numberFormat(scope.get(Locale), { maximumFractionDigits: 2 });
    return say("outOf", { value: numbers.format(value), max: numbers.format(max) })(scope);
  };

/** A part of a star is cut by an inner drawing, since a strict policy allows no `style` attribute. */
function star(filled = 0): Element {
  const shape = () => el("path", { d: STAR });
  const width = Number((16 * Math.min(filled, 1)).toFixed(2));
  return el("svg", { viewBox: "0 0 16 16", "aria-hidden": true }, shape(), width > 0 && el("svg", { width }, shape()));
}

function shown(value: number | undefined, stars: number[]): Content {
  return span(
    { role: "img", "aria-label": value === undefined ? say("notSet") : outOf(value, stars.length) },
    stars.map((number) => star((value ?? 0) - number + 1)),
  );
}

function arrangeFor(value: number | undefined): Arrange {
  return (children, self) => {
    const { root } = self;
    const max = Number(root.getAttribute("max") ?? 5);
    if (!Number.isInteger(max) || max < 1 || max > MAX_STARS)
      throw new TypeError(`Rating() needs a whole number from 1 to ${MAX_STARS} as \`max\`.`);
    const stars = Array.from({ length: max }, (_, index) => index + 1);
    const isInput = root.getAttribute("name") !== undefined;
    const isRequired = Boolean(root.getAttribute("required") ?? root.getAttribute("aria-required"));
    const shared = self.takeAttributes("name", "required", "disabled", "form");
    if (!isInput) return [{ max: null }, shown(value, stars), children];

    const choice = (own: number | undefined, ...content: Content[]) =>
      label(
        { class: own !== undefined && stars.includes(own) && "bk-star" },
        input({ type: "radio", value: own ?? "", checked: own === value }, shared, {
          "aria-label": own === undefined ? say("notSet") : outOf(own, max),
        }),
        content,
      );
    return [
      { max: null, role: "radiogroup" },
      stars.map((number) => choice(number, star())),
      // A stored value that no star has would be lost.
      value !== undefined && !stars.includes(value) && choice(value, span(outOf(value, max))),
      !isRequired && choice(undefined, lineIcon("m4 4 8 8m0-8-8 8")),
      children,
    ];
  };
}

/**
 * Stars, out of five or `max`. With a `name` they are radio buttons, with one more for none unless it is `required`.
 * @example Rating(4.5)
 * @example Field("Service", Rating(null, { name: "service" }))
 * @key Left, Right, Up, Down: With a `name`, chooses another.
 */
export function Rating(
  value: number | string | null | undefined,
  ...items: (ComponentItem<Modifiers, "span"> | Attributes)[]
): Element<Attributes, Modifiers> {
  const number = (value ?? "") === "" ? undefined : Number(value);
  if (Number.isNaN(number)) throw new TypeError("Rating() takes its value first: a number, or null for none.");
  const Root = component<Modifiers, "span">("span.bk-rating[role=group]", {
    requires: styledWith(RATING_FILES),
    arrange: arrangeFor(number),
  });
  return Root(items as Item<never, never>);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Rating, { _props: ["value"] });

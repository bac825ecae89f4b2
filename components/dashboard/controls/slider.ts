import {
  type Arrange,
  component,
  type ComponentElement,
  type ComponentItem,
  type Element,
  type Scope,
  split,
  type Value,
} from "../../../core/index.js";
import { div, input, span } from "../../../core/tags/html.js";
import { Input, type ModifiersOf } from "../../index.js";
import { SLIDER_FILES, styledWith } from "../assets.js";
import { say } from "../say.js";
import { Locale, numberFormat } from "../values/locale.js";
import { subName } from "./sub-name.js";

type Position = number | string | null | undefined;

/** HTML's defaults, where a slider names none. */
export function scaleOf({ min, max, step }: { min?: unknown; max?: unknown; step?: unknown }) {
  return { min: Number(min ?? 0), max: Number(max ?? 100), step: step === "any" ? 0 : Number(step ?? 1) };
}

type Scale = ReturnType<typeof scaleOf>;

const isWhole = (steps: number) => Math.abs(steps - Math.round(steps)) < 1e-9;

/** The highest value that a thumb can have, which is below `max` if the steps do not end there. */
export function topOf({ min, max, step }: Scale): number {
  if (step === 0 || isWhole((max - min) / step)) return max;
  return Number((min + Math.floor((max - min) / step) * step).toPrecision(12));
}

/** A browser would move any other value to the nearest one that a thumb can have, without a word. */
function isOnScale(value: Position, { min, max, step }: Scale): boolean {
  const number = value === "" ? NaN : Number(value);
  return number >= min && number <= max && (step === 0 || isWhole((number - min) / step));
}

const written = (value: Position) => (scope: Scope) =>
  numberFormat(scope.get(Locale), { maximumFractionDigits: 12 }).format(Number(value));

function arrangeFor(given: Position[]): Arrange {
  return (children, self) => {
    const { root } = self;
    const [checkbox, unit] = split(children, ".checkbox");
    const [min, max, step] = ["min", "max", "step"].map((name) => root.getAttribute(name));
    const scale = scaleOf({ min, max, step });
    if (!(scale.min < scale.max && scale.step >= 0))
      throw new TypeError("Slider() needs numbers as `min`, `max` and `step`, with `min` below `max`.");
    if (root.getAttribute("value") !== undefined) throw new TypeError("Slider() takes its value first.");
    const values = given.map((value, index) => value ?? (index === 0 ? scale.min : topOf(scale)));
    const name = root.getAttribute("name") as Value<string>;
    const isPair = values.length === 2;
    // It always has a value.
    root.with({ required: null, "aria-required": null, min: null, max: null, step: null });
    const shared = isPair ? self.takeAttributes("name", "disabled", "form", "aria-invalid") : self.takeAttributes();
    const named = (control: Element, index: number) => {
      const end = index === 0 ? "from" : "to";
      return control.with(shared, isPair && { name: subName(name, end), "aria-label": say(end) });
    };
    if (!values.every((value) => isOnScale(value, scale)))
      return [values.map((value, index) => named(Input({ value }), index)), span(unit), checkbox];

    const thumbs = values.map((value, index) =>
      named(input({ type: "range" }), index).with({ min: scale.min, max: scale.max, step: scale.step || "any", value }),
    );
    const ends = { "data-bk-min": written(scale.min), "data-bk-max": written(scale.max) };
    const locale = (scope: Scope) => scope.get(Locale).locale ?? "en-US";
    return [
      div({ class: "bk-track" }, ends, thumbs),
      span(
        { class: "bk-reading", "aria-hidden": true, "data-bk-locale": locale },
        span(values.map((value, index) => [index > 0 && " – ", written(value)])),
        unit,
      ),
      checkbox,
    ];
  };
}

/**
 * A number from `min` to `max`, with its value shown, and its content after that as a unit. `{ from, to }` gives two
 * thumbs, posted as `name.from` and `name.to`. A value that no thumb can have is shown as text, so that it is kept.
 * @example Field("Volume", Slider(40, { name: "volume", step: 5 }, "%"))
 * @key Left, Right, Up, Down, Home, End: Moves the thumb.
 */
export function Slider(
  value: Position | { from: Position; to: Position },
  ...items: ComponentItem<ModifiersOf, "input">[]
): ComponentElement<ModifiersOf, "input"> {
  const isPair = typeof value === "object" && value !== null;
  if (isPair && !("from" in value || "to" in value))
    throw new TypeError("Slider() takes its value first: a number, or { from, to }.");
  const Root = component<ModifiersOf, "input">(`div.bk-slider[${isPair ? "role=group" : "data-bk-control"}]`, {
    requires: styledWith(SLIDER_FILES),
    arrange: arrangeFor(isPair ? [value.from, value.to] : [value]),
  });
  return Root(...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Slider, { _props: ["value"] });

import { component, type ComponentElement, type ComponentItem, type Scope, type Value } from "../../core/index.js";
import { cannotTake, resolve } from "../../core/internal.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";

type Modifiers = ModifiersOf<"progress">;

const Bar = /* @__PURE__ */ component<Modifiers, "progress">("progress.progress");

/** `NaN` and infinity, which a division by zero gives, count as unknown. */
function amount(given: Value<number>, scope: Scope | undefined): number | undefined {
  const value = resolve(given, scope);
  if (typeof value === "number") return Number.isFinite(value) ? value : undefined;
  if (value === undefined || value === null || value === false) return undefined;
  throw cannotTake("Progress()", value, "Give the value and the maximum first, as numbers. A value may be null.");
}

/**
 * A progress bar. Without a value it is indeterminate, and a value out of range is moved into it.
 * @example Progress(3, 8, is("info"), { "aria-label": "Upload" })
 */
export function Progress(
  value?: Value<number>,
  max?: Value<number>,
  ...items: ComponentItem<Modifiers, "progress">[]
): ComponentElement<Modifiers, "progress"> {
  const limit = (scope?: Scope) => {
    const given = amount(max, scope) ?? 100;
    // HTML allows no maximum of zero, and browsers read it as 1.
    return given > 0 ? given : 1;
  };
  const done = (scope?: Scope) => {
    const given = amount(value, scope);
    return given && Math.min(Math.max(given, 0), limit(scope));
  };
  const isLate = typeof value === "function" || typeof max === "function";
  return Bar(isLate ? { value: done, max: limit } : { value: done(), max: limit() }, ...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Progress, { _props: ["value", "max"] });

import type { Value } from "../../../core/index.js";

/** The name of one of several inputs of a control, such as `stay.from`. */
export function subName(name: Value<string>, ending: string): Value<string> {
  return typeof name === "function" ? (scope) => subName(name(scope), ending) : name && `${name}.${ending}`;
}

// Calls one of the kit's functions with the props that stand for its parameters.
import { memo } from "../../core/internal.js";
import { itemsOf, type Props } from "./props.js";

/** `scripts/generators/jsx-props.ts` writes the two properties. */
export interface KitFunction {
  (...parameters: unknown[]): unknown;
  /** For each parameter, the name of its prop, or three dots and the names of its options, where "*" stands for any. */
  _props: readonly string[];
  _takesNoItems?: boolean;
}

const namesIn = /* @__PURE__ */ memo((parameter) => parameter.replace("...", "").split(" "));

function takeProp(props: Props, name: string): unknown {
  const value = props[name];
  props[name] = undefined;
  return value;
}

function takeOptions(props: Props, names: string[]): Props {
  const isOption = (name: string) => (names[0] === "*" ? name !== "key" && name !== "children" : names.includes(name));
  const given = Object.keys(props).filter(isOption);
  return Object.fromEntries(given.map((name) => [name, takeProp(props, name)]));
}

export function callWithProps(component: KitFunction, given: Props): unknown {
  const [props, owner] = [{ ...given }, `<${component.name}>`];
  const leading = component._props.map((parameter) =>
    parameter.startsWith("...") ? takeOptions(props, namesIn(parameter)) : takeProp(props, parameter),
  );
  const items = itemsOf(props, owner);
  if (component._takesNoItems && items.length > 0)
    throw new TypeError(
      `${owner} takes no children, and no props but these: ${component._props.flatMap(namesIn).join(", ")}.`,
    );
  return component(...leading, ...items);
}

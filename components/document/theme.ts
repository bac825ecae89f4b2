import { Html, modifier, type Modifier, type Node, type Scope, type Value } from "../../core/index.js";
import { ClassChange, resolve } from "../../core/internal.js";

/** A theme, or the one that the reader's system prefers. */
export type ThemeName = "light" | "dark" | "system";

/** Reads a theme now, or at render time if it is a function. Falsy values give `undefined`. */
function withTheme<T>(theme: unknown, names: readonly ThemeName[], use: (name: ThemeName | undefined) => T) {
  const read = (scope?: Scope) => {
    const name = (resolve(theme, scope) || undefined) as ThemeName | undefined;
    if (name === undefined || names.includes(name)) return use(name);
    throw new TypeError(`${JSON.stringify(name)} is no theme here. Use one of: ${names.join(", ")}.`);
  };
  return typeof theme === "function" ? read : read();
}

/** Sets the theme of the whole page, from any depth. The last one wins, and a choice made in a `ThemeSwitch` beats it. */
export function Theme(theme: Value<ThemeName>): Node {
  return Html({
    "data-theme": withTheme(theme, ["light", "dark", "system"], (name) => (name === "system" ? null : name)),
  });
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Theme, { _props: ["theme"], _takesNoItems: true });

/**
 * Gives an element and everything in it a theme of its own, whatever the page's is.
 * @example Footer(themed("dark"), "Always dark")
 */
export function themed(theme: Value<"light" | "dark">): Modifier {
  const change = withTheme(
    theme,
    ["light", "dark"],
    (name) => name && new ClassChange([`theme-${name}`], (other) => /^theme-(light|dark)$/.test(other)),
  );
  return modifier((element) => element.with({ class: change as Value<string> }));
}

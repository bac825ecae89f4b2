// Types catch a wrong name, but tsx and plain JavaScript check none.
import { closestName, warnInDevelopment } from "../core/internal.js";
import { ICON_NAMES } from "./known-icons.generated.js";

const sets = new Map<string, Set<string>>();

function namesIn(style: string): Set<string> {
  if (!sets.has(style)) sets.set(style, new Set(ICON_NAMES[style]?.split(" ")));
  return sets.get(style) as Set<string>;
}

/** Warns of an icon that the free font lacks in this style. */
export function warnOfUnknownIcon(name: string, style: string): void {
  if (namesIn(style).has(name)) return;
  warnInDevelopment(`icon ${style} ${name}`, () => {
    const styles = Object.keys(ICON_NAMES);
    const other = styles.find((one) => namesIn(one).has(name));
    if (other) return `The icon "${name}" is not free in the style "${style}", so it shows nothing. Use "${other}".`;
    const meant = closestName(
      name.replace(/^fa-/, ""),
      styles.flatMap((one) => [...namesIn(one)]),
    );
    return `"${name}" is no free icon, so it shows nothing.${meant ? ` Did you mean "${meant}"?` : ""}`;
  });
}

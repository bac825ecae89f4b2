// Types catch a wrong name, but tsx and plain JavaScript check none.
import type { Element } from "../../core/index.js";
import { type ClassChange, classNames, closestName, warnInDevelopment } from "../../core/internal.js";
import { KIT_MODIFIERS, MODIFIER_CLASSES, SPACING_CLASSES, SUBJECT_CLASSES } from "./known-classes.generated.js";

let known: Set<string> | undefined;

/** `is("small")` writes `are-small` where Bulma wants that. */
const knownClasses = () =>
  (known ??= new Set(
    `${Object.values(MODIFIER_CLASSES).join(" ")} ${SPACING_CLASSES} ${KIT_MODIFIERS}`
      .replaceAll(" are-", " is-")
      .split(" "),
  ));

/** An element with a class of the app's may have modifiers of the app's. */
function isAppsOwn(element: Element): boolean {
  const isKits = (name: string) =>
    SUBJECT_CLASSES.split(" ").includes(name) || /^(bk|is|has|are|fa|css)-/.test(name) || knownClasses().has(name);
  return !element._classes.names.every(isKits);
}

function advice(prefix: string, name: string): string {
  const call = prefix === "" ? "spacing" : prefix.slice(0, -1);
  const names = [...knownClasses()].filter((one) => one.startsWith(prefix)).map((one) => one.slice(prefix.length));
  const meant = closestName(name.replace(/^(is|has)-/, ""), names);
  const fix = meant ? `Did you mean "${meant}"?` : `For a class of your own, write { class: "${prefix}${name}" }.`;
  return `${call}("${name}") is nothing that Bulma knows. ${fix}`;
}

/** Makes a modifier warn of its unknown names, when an element that only Bulma and the kit style receives it. */
export function warnOfUnknownNames(change: ClassChange, prefix: string, names: string): void {
  const unknown = classNames(names).filter((name) => !knownClasses().has(prefix + name));
  if (unknown.length === 0) return;
  const apply = change.applyTo.bind(change);
  change.applyTo = (element) => {
    for (const name of isAppsOwn(element) ? [] : unknown) warnInDevelopment(prefix + name, () => advice(prefix, name));
    apply(element);
  };
}

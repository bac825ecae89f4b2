import { type ComponentElement, type ComponentItem, el, type Item } from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";

/** The level of a heading. */
export type HeadingLevel = 1 | 2 | 3 | 4 | 5 | 6;

type Modifiers = ModifiersOf<"title" | "subtitle">;

function heading(kind: string, level: HeadingLevel | null, items: unknown[]): ComponentElement<Modifiers, "h1"> {
  if (level === null) return el(`p.${kind}`, ...(items as Item[]));
  if (![1, 2, 3, 4, 5, 6].includes(level)) throw new RangeError(`A ${kind} needs a level from 1 to 6 first.`);
  return el(`h${level}.${kind}.is-${level}`, ...(items as Item[]));
}

/** A heading. The level sets the tag and the size; `is("5")` overrides the size. With `null` it is a paragraph. */
export function Title(
  level: HeadingLevel | null,
  ...items: ComponentItem<Modifiers, "h1">[]
): ComponentElement<Modifiers, "h1"> {
  return heading("title", level, items);
}

/** A lighter heading, to go with a title. The level sets the tag and the size. With `null` it is a paragraph. */
export function Subtitle(
  level: HeadingLevel | null,
  ...items: ComponentItem<Modifiers, "h1">[]
): ComponentElement<Modifiers, "h1"> {
  return heading("subtitle", level, items);
}

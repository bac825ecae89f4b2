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

/** A heading. The size sets its tag too, and `is("5")` changes only the look. With `null` it is a paragraph. */
export function Title(
  size: HeadingLevel | null,
  ...items: ComponentItem<Modifiers, "h1">[]
): ComponentElement<Modifiers, "h1"> {
  return heading("title", size, items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Title, { _props: ["size"] });

/** A lighter heading, to go with a title. The size sets its tag too. With `null` it is a paragraph. */
export function Subtitle(
  size: HeadingLevel | null,
  ...items: ComponentItem<Modifiers, "h1">[]
): ComponentElement<Modifiers, "h1"> {
  return heading("subtitle", size, items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Subtitle, { _props: ["size"] });

import { type Arrange, component, type ComponentElement, type ComponentItem, defaults } from "../../core/index.js";
import { div } from "../../core/tags/html.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";

type Modifiers = ModifiersOf<"skeleton-lines">;

const unread: Arrange = (children) => [defaults({ "aria-hidden": true }), children];

/** A pulsing block in the place of content that is loading. Text in it sets its height, and is neither shown nor read. */
export const SkeletonBlock = /* @__PURE__ */ component<ModifiersOf<"skeleton-block">>("div.skeleton-block", unread);

const Lines = /* @__PURE__ */ component<Modifiers>("div.skeleton-lines", unread);

/** Pulsing lines in the place of a paragraph that is loading. */
export function SkeletonLines(count: number, ...items: ComponentItem<Modifiers>[]): ComponentElement<Modifiers> {
  if (!Number.isInteger(count) || count < 0)
    throw new RangeError("SkeletonLines() needs a whole number of lines first.");
  return Lines(
    Array.from({ length: count }, () => div()),
    ...items,
  );
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(SkeletonLines, { _props: ["count"] });

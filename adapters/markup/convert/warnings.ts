import type { Parsed } from "../parse.js";
import { callsIn, type Expression } from "./expression.js";
import { elementsIn, fits, type Source, type SourceNode } from "./source-tree.js";

/** Takes a sentence for the person who converts. */
export type Warn = (message: string) => void;

const DRIVEN = /^(Navbar|NavbarBurger|Dropdown|Modal)$/;

/** Warns of what the parser has changed. */
export function warnOfSource({ ignored }: Parsed, nodes: readonly SourceNode[], warn: Warn): void {
  if (ignored.size > 0) {
    const tags = [...ignored].slice(0, 10).map((tag) => `<${tag}>`);
    warn(`Some tags stand where a browser ignores them, and were left out: ${tags.join(", ")}.`);
  }
  const holdsForm = ({ tag, children }: Source) =>
    /^(table|tbody|thead|tfoot|tr)$/.test(tag) && children.some((child) => fits(child, "form"));
  if (elementsIn(nodes).some(holdsForm)) {
    warn("A <form> stands between a table and its cells, and so holds none of its controls. Put it around the table.");
  }
}

/** Warns of code that the result passes on unchecked. */
export function warnOfCode(result: Expression, nodes: readonly SourceNode[], warn: Warn): void {
  const calls = callsIn(result);
  const counts = new Map<string, number>();
  for (const { unchecked } of calls) if (unchecked) counts.set(unchecked, (counts.get(unchecked) ?? 0) + 1);
  const linked = elementsIn(nodes).filter(({ tag, attributes }) => tag === "script" && attributes.has("src"));
  if (linked.length > 0) counts.set("linked script", linked.length);
  if (counts.size === 0) return;
  const list = [...counts].map(([kind, count]) => `${count} ${kind}${count === 1 ? "" : "s"}`).join(", ");
  warn(`Passed on as trusted, with no check: ${list}. Read them before you use the result.`);
  if ([...counts.keys()].some((kind) => /script|handler/.test(kind)) && calls.some(({ name }) => DRIVEN.test(name))) {
    warn("The kit's script opens navbars, dropdowns and modals. Remove any code of the page's own that does so too.");
  }
}

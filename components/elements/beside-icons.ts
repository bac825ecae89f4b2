import { type Child, type Content, elementOf, wrapRuns } from "../../core/index.js";
import { span } from "../../core/tags/html.js";

export function hasIcon(children: readonly Child[]): boolean {
  for (const child of children) if (elementOf(child)?.hasClass("icon")) return true;
  return false;
}

/** Puts the text between icons into spans: Bulma spaces an icon by whether it has sibling elements. */
export function spanText(children: readonly Child[]): Content {
  const wrap = (run: Child[]) => (run.length === 1 && elementOf(run[0]) ? run : span(run));
  return wrapRuns(children, wrap, { except: [".icon", ".delete"] });
}

/** Like `spanText`, but text with no icon beside it stays bare. */
export function spanTextBesideIcons(children: readonly Child[]): Content {
  return hasIcon(children) ? spanText(children) : children;
}

import { type Child, component, type Content as AnyContent, elementOf } from "../../core/index.js";
import { arrangeLater, isDeferred } from "../../core/internal.js";
import { p } from "../../core/tags/html.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";

const INLINE =
  /^(a|abbr|b|bd[io]|br|button|cite|code|data|del|dfn|em|i|img|ins|kbd|mark|output|q|ruby|s|samp|small|span|strong|su[bp]|svg|time|u|var|wbr)$/;

const isInline = (child: Child | undefined) => INLINE.test(elementOf(child)?.tag ?? "");

/** An inline element goes on with the text on either side of it. Two strings in a row are two paragraphs. */
function continues(before: Child | undefined, child: Child): boolean {
  if (typeof before === "string") return isInline(child);
  return isInline(before) && (typeof child === "string" || isInline(child));
}

function paragraphs(children: readonly Child[]): AnyContent {
  const runs: Child[][] = [];
  for (const child of children) {
    const run = runs.at(-1);
    if (run && continues(run.at(-1), child)) run.push(child);
    else runs.push([child]);
  }
  return runs.map((run) =>
    run.some((child) => typeof child === "string" && child.trim() !== "")
      ? p(run)
      : run.map((child) => (isDeferred(child) ? arrangeLater(child, paragraphs) : child)),
  );
}

/**
 * Styles plain HTML, such as rendered Markdown. Each loose string becomes a paragraph, with the inline elements beside
 * it, unless it is given `asIs()`.
 * @example Content(h2("Returns"), "Send it back within ", strong("30 days"), ".", "We pay the postage.")
 */
export const Content = /* @__PURE__ */ component<ModifiersOf<"content">>("div.content", paragraphs);

/** Anything that can stand inside an element. */
export type Content = AnyContent;

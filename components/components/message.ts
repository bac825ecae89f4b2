import { asTag, component, copyOf, type Element, elementOf, matches, split, wrapRuns } from "../../core/index.js";
import { p } from "../../core/tags/html.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { lineUp } from "./split-label.js";

/** The header of a message. Its content is the title, and a delete button goes to its end. */
export const MessageHeader = /* @__PURE__ */ component<ModifiersOf<"message-header">>(
  "div.message-header",
  (children) => {
    const [crosses, title] = split(children, ".delete");
    if (title.length === 0) return crosses.map((cross) => copyOf(cross)?.toggleClass("ml-auto", true));
    if (title.length === 1 && elementOf(title[0])) return [title, crosses];
    return [
      p(title.some((child) => matches(child, "p", "div", ".title", ".tags")) && asTag("div"), lineUp(title)),
      crosses,
    ];
  },
);

/** The text of a message. */
export const MessageBody = /* @__PURE__ */ component<ModifiersOf<"message-body">>("div.message-body");

const SIZES = ["is-small", "is-medium", "is-large"];

/**
 * A coloured block with a header and a body. With a `Dismiss` in it, the reader can close it.
 * @example Message(is("warning"), MessageHeader("Card expires soon"), Dismiss(), "Add a new one before March.")
 */
export const Message = /* @__PURE__ */ component<ModifiersOf<"message">, "article">(
  "article.message",
  (children, { root }) => {
    const [headers, crosses, rest] = split(children, MessageHeader, ".delete");
    if (crosses.length > 0) {
      const size = SIZES.find((name) => root.hasClass(name));
      const sized = (cross: Element) =>
        SIZES.some((name) => cross.hasClass(name)) ? cross : cross.with({ class: size });
      headers.push(
        (copyOf(headers.pop()) ?? MessageHeader()).with(crosses.map((cross) => sized(copyOf(cross) as Element))),
      );
    }
    return [headers, wrapRuns(rest, MessageBody)];
  },
);

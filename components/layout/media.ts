import { type Child, component, split, wrapRuns } from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";

/** The left side of a media object, usually for a picture. */
export const MediaLeft = /* @__PURE__ */ component<ModifiersOf<"media-left">>("div.media-left");

/** The middle of a media object, which takes the free width. */
export const MediaContent = /* @__PURE__ */ component<ModifiersOf<"media-content">>("div.media-content");

/** The right side of a media object, usually for an action. */
export const MediaRight = /* @__PURE__ */ component<ModifiersOf<"media-right">>("div.media-right");

/** A picture beside text, as in a comment. Loose children, replies included, go to the part `content`. */
export const Media = /* @__PURE__ */ component<ModifiersOf<"media">, "article">("article.media", {
  parts: ["content"],
  arrange(children, self) {
    const [left, right, rest] = split(children, MediaLeft, MediaRight);
    const content = (run: Child[]) => MediaContent(run, self.part("content"));
    return [left, wrapRuns(rest, content, { except: MediaContent }), right];
  },
});

import { type Child, component, elementOf, split, wrapRuns } from "../../core/index.js";
import { div } from "../../core/tags/html.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";

/** The top of a hero, usually for a navbar. */
export const HeroHead = /* @__PURE__ */ component<ModifiersOf<"hero-head">>("div.hero-head");

/** The middle of a hero, which takes the free height. */
export const HeroBody = /* @__PURE__ */ component<ModifiersOf<"hero-body">>("div.hero-body");

/** The bottom of a hero, usually for tabs. */
export const HeroFoot = /* @__PURE__ */ component<ModifiersOf<"hero-foot">>("div.hero-foot");

/** Holds a `video` that fills the hero behind its content. Phones do not show it. */
export const HeroVideo = /* @__PURE__ */ component<ModifiersOf<"hero-video">>("div.hero-video");

/** A centred row of buttons in a hero's body, stacked on phones. */
export const HeroButtons = /* @__PURE__ */ component<ModifiersOf<"hero-buttons">>("div.hero-buttons");

const TALL = ["is-halfheight", "is-fullheight", "is-fullheight-with-navbar"];

/** A banner as wide as the page. Loose children go to its body, which is the part `body`. */
export const Hero = /* @__PURE__ */ component<ModifiersOf<"hero">, "section">("section.hero", {
  parts: ["body"],
  arrange(children, self) {
    const [videos, heads, feet, rest] = split(children, HeroVideo, HeroHead, HeroFoot);
    // A tall hero's body is a flex row, which would put a title and its subtitle side by side.
    const isRow = TALL.some((name) => self.root.hasClass(name));
    const body = (run: Child[]) =>
      HeroBody(isRow && (run.length > 1 || !elementOf(run[0])) ? div(run) : run, self.part("body"));
    return [videos, heads, wrapRuns(rest, body, { except: HeroBody }), feet];
  },
});

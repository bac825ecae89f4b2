import { component, type ComponentElement, type ComponentItem, defaults } from "../../../core/index.js";
import { img } from "../../../core/tags/html.js";
import type { Color, ModifiersOf, Size } from "../../index.js";
import { STYLED } from "../assets.js";

type Modifiers = ModifiersOf | Color | Size;

const TONES = ["link", "info", "success", "warning", "danger", "primary"] as const;

const Root = /* @__PURE__ */ component<Modifiers, "img">("span.bk-avatar", {
  requires: STYLED,
  arrange(children, self) {
    if (!self.root.getAttribute("src")) return [{ src: null }, defaults({ role: "img" }), children];
    return [img({ alt: "" }, self.takeAttributes("src", "srcset", "loading")), defaults({ role: "img" })];
  },
});

function initials(name: string): string {
  const words = name.split(/\s+/).flatMap((word) => /[\p{L}\p{N}]\p{M}*/u.exec(word) ?? []);
  return [words[0], words.length > 1 ? words.at(-1) : ""].join("").toUpperCase() || "?";
}

/**
 * A person's picture if it has a `src`, and else their initials, in a colour that follows from the name.
 * Where the name stands beside it, hide it from screen readers with `aria-hidden`.
 */
export function Avatar(name: string, ...items: ComponentItem<Modifiers, "img">[]): ComponentElement<Modifiers, "img"> {
  const sum = [...name].reduce((sum, letter) => sum + (letter.codePointAt(0) ?? 0), 0);
  return Root({ class: `is-${TONES[sum % TONES.length]}`, "aria-label": name }, initials(name), ...items);
}

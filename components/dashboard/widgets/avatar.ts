import {
  component,
  type ComponentElement,
  defaults,
  type Element,
  type HtmlAttributes,
  type Item,
} from "../../../core/index.js";
import { img, span } from "../../../core/tags/html.js";
import type { Color, ModifiersOf, Size } from "../../index.js";
import { AVATARS_FILES, PICTURE_FILES, STYLED, styledWith } from "../assets.js";
import { Locale, numberFormat } from "../values/locale.js";

type Modifiers = ModifiersOf | Color | Size;
type Person = string | { name: string; src?: string | null | undefined };
type AvatarAttributes = HtmlAttributes["img"] & { max?: number | undefined };

const TONES = ["link", "info", "success", "warning", "danger", "primary"] as const;
const PICTURE_ASSETS = /* @__PURE__ */ styledWith(PICTURE_FILES);

/** How many of those behind "+3" are named, since a group may have thousands. */
const MAX_NAMED = 20;

const Root = /* @__PURE__ */ component<Modifiers, "img">("span.bk-avatar", {
  requires: STYLED,
  arrange(children, self) {
    if (!self.root.getAttribute("src")) return [{ src: null }, defaults({ role: "img" }), children];
    const fallback = { "data-bk-initials": children[0] as string };
    const picture = img({ alt: "" }, self.takeAttributes("src", "srcset", "loading"), fallback);
    return [PICTURE_ASSETS, picture, defaults({ role: "img" })];
  },
});

function initials(name: string): string {
  const words = name.split(/\s+/).flatMap((word) => /[\p{L}\p{N}]\p{M}*/u.exec(word) ?? []);
  return [words[0], words.length > 1 ? words.at(-1) : ""].join("").toUpperCase() || "?";
}

function single(name: string): ComponentElement<Modifiers, "img"> {
  const sum = [...name].reduce((sum, letter) => sum + (letter.codePointAt(0) ?? 0), 0);
  return Root({ class: `is-${TONES[sum % TONES.length]}`, "aria-label": name }, initials(name));
}

/** The circle that stands for those who have none of their own. */
function others(names: string[]): Element {
  const listed = names.slice(0, MAX_NAMED).join(", ") + (names.length > MAX_NAMED ? ", …" : "");
  const format = { signDisplay: "always", notation: "compact", roundingMode: "trunc" } as const;
  return span(
    { class: "bk-avatar bk-others", role: "img", "aria-label": `+${names.length}: ${listed}`, title: listed },
    span({ dir: "ltr" }, (scope) => numberFormat(scope.get(Locale), format).format(names.length)),
  );
}

function group(given: readonly Person[]): Element {
  const people = given.map((person) => (typeof person === "string" ? { name: person } : { ...person }));
  if (people.some(({ name }) => typeof name !== "string"))
    throw new TypeError('Avatar() takes a list of names, or of objects such as { name: "Sales", src: "/sales.png" }.');
  const Group = component("span.bk-avatars[role=group]", {
    requires: styledWith(AVATARS_FILES),
    arrange(children, { root }) {
      if (root.getAttribute("src")) throw new TypeError("In a group, each person has a `src`, and Avatar() has none.");
      const max = Number(root.getAttribute("max") ?? people.length);
      if (!Number.isInteger(max) || max < 0) throw new TypeError("Avatar() needs a whole number from 0 up as `max`.");
      const shown = people.slice(0, max).map(({ name, src }) => single(name).with({ src, title: name }));
      const rest = people.slice(max).map(({ name }) => name);
      return [{ max: null }, shown, rest.length > 0 && others(rest), children];
    },
  });
  return Group();
}

/**
 * A person's picture if it has a `src` that loads, and else their initials, in a colour that follows from the name.
 * Where the name stands beside it, hide it from screen readers with `aria-hidden`.
 * A list of people gives a group, in which those after the first `max` become "+3".
 * @example Avatar(["Sales", { name: "Support", src: "/support.png" }, "Billing"], { max: 2 })
 */
export function Avatar(
  name: string | readonly Person[],
  ...items: Item<AvatarAttributes, Modifiers>[]
): ComponentElement<Modifiers, "img"> {
  const avatar = Array.isArray(name) ? group(name) : single(name as string);
  return avatar.with(items as Item<never, never>);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Avatar, { _props: ["name"] });

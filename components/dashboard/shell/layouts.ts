import { Body, component, type ComponentElement, type ComponentItem, PageTitle, split } from "../../../core/index.js";
import { div, h1, p } from "../../../core/tags/html.js";
import { Box, Button, Buttons, is, type ModifiersOf } from "../../index.js";
import { STYLED } from "../assets.js";

const SignIn = /* @__PURE__ */ component<ModifiersOf, "main">("main.bk-sign-in", {
  requires: STYLED,
  arrange(children) {
    const [brands, footers, rest] = split(children, ".bk-brand", "footer");
    return [Body({ class: "bk-admin" }), brands, Box(rest), footers];
  },
});

/** A page with one card in its middle, for signing in. A `Brand` goes above the card, and a `footer` below it. */
export function SignInLayout(
  title: string,
  ...items: ComponentItem<ModifiersOf, "main">[]
): ComponentElement<ModifiersOf, "main"> {
  return SignIn(PageTitle(title), h1(title), ...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(SignInLayout, { _props: ["title"] });

const Failure = /* @__PURE__ */ component<ModifiersOf>("div.bk-error", {
  requires: STYLED,
  arrange([status, title, ...children]) {
    const [buttons, rest] = split(children, Button);
    return [status, title, rest.length > 0 && div(rest), buttons.length > 0 && Buttons(is("centered"), buttons)];
  },
});

/**
 * What to show for an error, in a `Shell` or, with `asTag("main")`, alone. Buttons go below the text.
 * @example ErrorLayout(404, "Page not found", "It may have been deleted.", Button({ href: "/" }, "Go home"))
 */
export function ErrorLayout(
  status: number,
  title: string,
  ...items: ComponentItem<ModifiersOf>[]
): ComponentElement<ModifiersOf> {
  return Failure(PageTitle(title), p({ class: "bk-status" }, status), h1(title), ...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(ErrorLayout, { _props: ["status", "title"] });

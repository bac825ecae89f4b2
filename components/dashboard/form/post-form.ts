import { component, type Content, type Context, createContext, type Scope } from "../../../core/index.js";
import { input } from "../../../core/tags/html.js";
import type { ModifiersOf } from "../../index.js";
import { SCRIPTED } from "../assets.js";

/**
 * The context for fields that every form of the dashboard posts along, such as a token against cross-site requests.
 * @example provide(HiddenFields, { _csrf: token }, page)
 */
export const HiddenFields: Context<Readonly<Record<string, string>>> = /* @__PURE__ */ createContext({});

export function hiddenInputs(scope: Scope): Content {
  return Object.entries(scope.get(HiddenFields)).map(([name, value]) => input({ type: "hidden", name, value }));
}

export const PostForm = /* @__PURE__ */ component<ModifiersOf, "form">("form.bk-post[method=post]", {
  requires: SCRIPTED,
  arrange: (children) => [hiddenInputs, children],
});

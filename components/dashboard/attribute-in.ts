import type { Scope } from "../../core/index.js";

/** What an attribute is in one render. It may have been given as a function of the scope. */
export function attributeIn(scope: Scope, given: unknown): unknown {
  return typeof given === "function" ? attributeIn(scope, given(scope)) : given;
}

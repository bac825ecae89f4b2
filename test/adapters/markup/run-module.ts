import * as kit from "bulmakit";
import * as html from "bulmakit/html";
import * as svg from "bulmakit/svg";

const MODULES = { bulmakit: kit, "bulmakit/html": html, "bulmakit/svg": svg };

/** Runs the text of a converted module, and gives its default export. */
export function runModule(code) {
  const body = code
    .replace(/^import (\{[^}]*\}) from ("[^"]*");$/gm, "const $1 = modules[$2];")
    .replace(/^export default /m, "return ");
  return new Function("modules", `"use strict";${body}`)(MODULES);
}

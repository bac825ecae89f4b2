import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { inProject } from "../entry-points.js";

/**
 * The files named `*.development.js` hold lists of names and long advice, which no visitor should download. So for
 * bundlers each function in them is made empty, and a minifier then drops its calls too. `dist/node` keeps them.
 */
export function emptyDevelopmentChecks(): void {
  const paths = readdirSync(inProject("dist"), { recursive: true, encoding: "utf8" });
  for (const path of paths.filter((path) => path.endsWith(".development.js"))) {
    const file = inProject(`dist/${path}`);
    const functions = readFileSync(file, "utf8").match(/^export function \w+/gm) ?? [];
    writeFileSync(file, functions.map((start) => `${start}() {}\n`).join(""));
  }
}

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The path of a file in the project. */
export const inProject = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const manifest = JSON.parse(readFileSync(inProject("package.json"), "utf8")) as {
  exports: Record<string, { types?: string; node?: string; default?: string }>;
};

const sourceOf = (built: string) => built.replace(/^\.\/dist\/(.*)\.js$/, "$1.ts");

/** The package's entry points. `exports` in package.json is the one list, and `dist` mirrors the source's paths. */
export const ENTRY_POINTS = Object.entries(manifest.exports).flatMap(([path, { types, node, default: built }]) =>
  types && built ? [{ name: `bulmakit${path.slice(1)}`, source: sourceOf(built), built, node, types }] : [],
);

/** Lets Vite, for tests and stories, import the package by name from its source. */
export const aliases = ENTRY_POINTS.map(({ name, source }) => ({
  find: new RegExp(`^${name}$`),
  replacement: inProject(source),
}));

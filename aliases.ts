import { fileURLToPath } from "node:url";

const at = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** Lets tests and stories import the package by name, from its source. `tsconfig.json` has the same list. */
export const aliases = [
  { find: /^bulmakit$/, replacement: at("index.ts") },
  { find: /^bulmakit\/(html|svg)$/, replacement: at("core/tags/$1.ts") },
  { find: /^bulmakit\/dashboard$/, replacement: at("components/dashboard/index.ts") },
  { find: /^bulmakit\/(\w+)$/, replacement: at("adapters/$1/index.ts") },
];

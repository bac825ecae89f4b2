import { ENTRY_POINTS } from "../entry-points.js";

/** Lets the compiler, tsx and esbuild import the package by name from its source. */
export function generatePaths(): Record<string, string> {
  const paths = Object.fromEntries(ENTRY_POINTS.map(({ name, source }) => [name, [`./${source}`]]));
  return { "tsconfig.generated.json": JSON.stringify({ compilerOptions: { paths } }) };
}

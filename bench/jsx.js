import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** Compiles a page for one JSX library, as that library's users would, and loads it. */
export async function loadJsx(file, library) {
  const at = (path) => fileURLToPath(new URL(path, import.meta.url));
  let contents = await readFile(at(`pages/${file}`), "utf8");
  if (library !== "@kitajs/html") contents = contents.replace(/\ssafe(?=\s*>)/g, "");
  if (library === "react") contents = contents.replace(/\bclass=/g, "className=");
  const outfile = at(`node_modules/.compiled/${`${library}-${file}`.replace(/\W/g, "-")}.mjs`);
  await build({
    stdin: { contents, loader: "jsx" },
    jsx: "automatic",
    jsxImportSource: library,
    format: "esm",
    outfile,
  });
  return import(outfile);
}

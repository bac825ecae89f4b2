import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** Leaves each import to Node. The kit is not installed here, so it comes from the build. */
function outside({ path }) {
  const own = /^bulmakit(?:\/(.*))?$/.exec(path);
  return { path: own ? new URL(`../dist/node/${own[1] ?? "index"}.js`, import.meta.url).href : path, external: true };
}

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
    bundle: true,
    plugins: [{ name: "imports", setup: (build) => build.onResolve({ filter: /./ }, outside) }],
  });
  return import(outfile);
}

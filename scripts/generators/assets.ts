import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { packageFile } from "./source.js";

/** Each bundle: the generated module, the constant in it, and the file that imports all its pieces. */
const BUNDLES = [
  { module: "components/assets/kit-css.ts", constant: "KIT_CSS", entry: "components/assets/kit.css", name: "kit" },
];

async function bundle(entry: string, name: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(`../../${entry}`, import.meta.url))],
    bundle: true,
    minify: true,
    write: false,
    format: "iife",
    target: "es2022",
    // The package says that its modules have no side effects, which is not true of these scripts.
    ignoreAnnotations: true,
  });
  const text = outputFiles.map((file) => file.text.trim()).join("");
  const hash = createHash("sha256").update(text).digest("hex").slice(0, 10);
  return JSON.stringify({ name: `bulmakit/${name}.${hash}.${entry.endsWith(".css") ? "css" : "js"}`, text });
}

export async function generateAssets(): Promise<Record<string, string>> {
  const files: Record<string, string> = {
    "components/assets/bulma-css.ts": `
      import type { PackageFile } from "../../core/document/files.js";

      export const BULMA_CSS: PackageFile = ${packageFile("bulma", "css/bulma.min.css")};
    `,
  };
  for (const { module, constant, entry, name } of BUNDLES) {
    const root = "../".repeat(module.split("/").length - 1);
    files[module] = `
      import type { OwnFile } from "${root}core/document/files.js";

      export const ${constant}: OwnFile = ${await bundle(entry, name)};
    `;
  }
  return files;
}

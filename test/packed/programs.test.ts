import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { transformSync } from "esbuild";
import { expect, inject, it } from "vitest";
import { USER_OPTIONS } from "../support/installed-app.js";
import { SAMPLES } from "../support/manual.js";
import { run } from "../support/run.js";

const folder = join(inject("equippedApp"), "programs");
mkdirSync(folder);
const JSX = ["--jsx", "react-jsx", "--jsxImportSource", "bulmakit"];
const tsc = (...rest) => run(folder, resolve("node_modules/.bin/tsc"), ...USER_OPTIONS, "--skipLibCheck", ...rest);

it("the type tests and the manual's samples compile", async () => {
  const typeTests = readdirSync("test", { recursive: true }).filter((path) => /\.types\.tsx?$/.test(path));
  for (const path of typeTests) copyFileSync(join("test", path), join(folder, basename(path)));
  for (const { file, code } of SAMPLES) writeFileSync(join(folder, file), code);
  const files = [...typeTests.map((path) => basename(path)), ...SAMPLES.map(({ file }) => file)];
  expect(await tsc("--noUncheckedIndexedAccess", "--types", "node,vite/client", ...JSX, ...files)).toBe("");
});

it("the manual's samples print what they say", async () => {
  const samples = SAMPLES.filter(({ runs }) => runs);
  for (const { file, code } of samples)
    writeFileSync(
      join(folder, `${file}.js`),
      transformSync(code, { loader: file.split(".").at(-1), jsx: "automatic", jsxImportSource: "bulmakit" }).code,
    );
  const runner = `
    import { format } from "node:util";
    const printed = {};
    for (const file of ${JSON.stringify(samples.map(({ file }) => file))}) {
      printed[file] = [];
      console.log = (...values) => printed[file].push(format(...values));
      await import("./" + file + ".js");
    }
    process.stdout.write(JSON.stringify(printed));`;
  const stated = samples.map(({ file, prints }) => [file, prints.map((text) => text ?? expect.any(String))]);
  expect(JSON.parse(await run(folder, "node", "--input-type=module", "-e", runner))).toEqual(
    Object.fromEntries(stated),
  );
});

it("a library of components can write its own declarations, and has the dashboard's words", async () => {
  const library = `
    import { Button, component, is, provide, Words } from "bulmakit";
    import { a } from "bulmakit/html";
    import { circle } from "bulmakit/svg";
    export const Chip = component("span.chip");
    export const parts = () => [Button(is("link")), a({ href: "/" }), circle()] as const;
    export const german = provide(Words, { search: "Suchen" });`;
  writeFileSync(join(folder, "library.ts"), library);
  expect(await tsc("--declaration", "library.ts")).toBe("");
});

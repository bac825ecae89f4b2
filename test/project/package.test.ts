import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, it } from "vitest";

const SLOW = 600_000;
const scratch = mkdtempSync(join(tmpdir(), "bulmakit-"));
const source = join(scratch, "source");
let tarball;

async function run(cwd, command, ...parameters) {
  const { stdout } = await promisify(execFile)(command, parameters, { cwd }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout.trim();
}

beforeAll(async () => {
  // A repository with the working tree's files, so that neither the last build nor the last commit is what is tested.
  const files = (await run(".", "git", "ls-files", "--cached", "--others", "--exclude-standard")).split("\n");
  for (const file of files.filter(existsSync)) cpSync(file, join(source, file));
  await run(source, "git", "init", "--quiet");
  await run(source, "git", "add", ".");
  await run(
    source,
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--quiet",
    "-m",
    "Test",
  );
  await run(".", "npm", "pack", "--pack-destination", scratch, "--silent").then(
    (name) => (tarball = join(scratch, name.split("\n").at(-1))),
  );
}, SLOW);

afterAll(() => rmSync(scratch, { recursive: true, force: true }), SLOW);

it.each([
  ["a packed file", () => tarball],
  ["a git URL", () => `git+${pathToFileURL(source)}`],
])("installs from %s, and renders through import and require", { timeout: SLOW }, async (name, from) => {
  const app = join(scratch, name.replaceAll(" ", "-"));
  mkdirSync(app);
  writeFileSync(join(app, "package.json"), "{}");
  await run(app, "npm", "install", "--prefer-offline", "--no-audit", from());
  const page = 'console.log(render(Document(Box(a({ href: "/" }, "<Hi>")))))';
  writeFileSync(
    join(app, "page.mjs"),
    `import { Box, Document, render } from "bulmakit"; import { a } from "bulmakit/html"; ${page}`,
  );
  writeFileSync(
    join(app, "page.cjs"),
    `const { Box, Document, render } = require("bulmakit"); const { a } = require("bulmakit/html"); ${page}`,
  );
  for (const file of ["page.mjs", "page.cjs"]) {
    expect(await run(app, "node", file)).toMatch(
      /^<!DOCTYPE html>.*<div class="box"><a href="\/">&lt;Hi&gt;<\/a><\/div><\/body>/s,
    );
  }

  expect(await run(app, "npx", "--no-install", "bulmakit", "--version")).toMatch(/^\d+\.\d+\.\d+$/);
  const entries = Object.keys(JSON.parse(readFileSync("package.json")).exports).filter(
    (entry) => !/storybook\/|json/.test(entry),
  );
  await run(app, "node", "-e", entries.map((entry) => `require("bulmakit${entry.slice(1)}");`).join(""));

  // With no `skipLibCheck`, so that a declaration that needs types which users lack is found.
  const imports = entries
    .filter((entry) => entry !== "./storybook")
    .map((entry) => `import "bulmakit${entry.slice(1)}";`);
  writeFileSync(join(app, "page.mts"), imports.join("") + readFileSync(join(app, "page.mjs"), "utf8"));
  const options = [
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "--types",
    "node",
    "--typeRoots",
    resolve("node_modules/@types"),
  ];
  expect(await run(app, resolve("node_modules/.bin/tsc"), ...options, "page.mts")).toBe("");
});

it("satisfies publint and attw", { timeout: SLOW }, async () => {
  expect(await run(".", "npx", "publint", "--strict", tarball)).toContain("All good");
  // It exits with an error, and so fails the test, if it finds a problem.
  expect(await run(".", "npx", "attw", "--profile", "esm-only", tarball)).toContain("bundler: 🟢");
});

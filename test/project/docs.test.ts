import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { format } from "node:util";
import ts from "typescript";
import { afterAll, expect, it, vi } from "vitest";

// Inside the project, so that a sample's imports resolve.
const FOLDER = resolve(".samples");
const pages = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const samples = pages.flatMap((page) =>
  [...readFileSync(page, "utf8").matchAll(/^```ts( no-run)?\n(.*?)^```/gms)].map(([, noRun, code], index) => ({
    name: `${page} ${index + 1}`,
    file: join(FOLDER, `${page.replace(/\W/g, "-")}-${index + 1}.ts`),
    runs: !noRun && !/^declare /m.test(code),
    code,
  })),
);

mkdirSync(FOLDER, { recursive: true });
for (const { file, code } of samples) writeFileSync(file, code);
afterAll(() => rmSync(FOLDER, { recursive: true }));

it("every sample type-checks", { timeout: 240_000 }, () => {
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile("tsconfig.json", ts.sys.readFile).config,
    ts.sys,
    resolve("."),
  );
  const program = ts.createProgram(
    samples.map(({ file }) => file),
    options,
  );
  const errors = samples.flatMap(({ name, file }) =>
    ts
      .getPreEmitDiagnostics(program, program.getSourceFile(file))
      .map(({ messageText }) => `${name}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`),
  );
  expect(samples.length).toBeGreaterThan(0);
  expect(errors).toEqual([]);
});

it.each(samples.filter(({ runs }) => runs))("$name runs, and prints what it says", async ({ file, code }) => {
  const printed = [];
  const log = vi.spyOn(console, "log").mockImplementation((...values) => printed.push(format(...values)));
  await import(file).finally(() => log.mockRestore());
  const stated = [...code.matchAll(/^ *console\.log\((?:[^\n]*|.*?^ *)\);(?: \/\/ ([^\n]*))?$/gms)].map(
    ([, text]) => text ?? expect.any(String),
  );
  expect(printed).toEqual(stated);
});

it("every link within the project leads somewhere, and the README reaches every page", () => {
  const links = pages.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(/\]\((?!https?:)([^)#]+)(?:#([^)]+))?\)/g)].map(([, path, anchor]) => ({
      path: join(dirname(page), path),
      anchor,
    })),
  );
  const hasHeading = (path, anchor) =>
    new RegExp(`^#+ ${anchor.replaceAll("-", ".")}$`, "im").test(readFileSync(path, "utf8"));
  expect(links.filter(({ path, anchor }) => !existsSync(path) || (anchor && !hasHeading(path, anchor)))).toEqual([]);
  expect(pages.slice(1).filter((page) => !links.some(({ path }) => path === join(page)))).toEqual([]);
});

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { format } from "node:util";
import ts from "typescript";
import { afterAll, expect, it, vi } from "vitest";
import { deadLinks, linksIn, PAGES, SAMPLES } from "../support/manual.js";

// Inside the project, so that a sample's imports resolve.
const FOLDER = resolve(".samples");
const samples = SAMPLES.map((sample) => ({ ...sample, file: join(FOLDER, sample.file) }));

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

it.each(samples.filter(({ runs }) => runs))("$name runs, and prints what it says", async ({ file, prints }) => {
  const printed = [];
  const log = vi.spyOn(console, "log").mockImplementation((...values) => printed.push(format(...values)));
  await import(file).finally(() => log.mockRestore());
  expect(printed).toEqual(prints.map((text) => text ?? expect.any(String)));
});

it("every link within the project leads somewhere, and the README reaches every page", () => {
  expect(deadLinks(".")).toEqual([]);
  const linked = linksIn(".").map(({ path }) => path);
  expect(PAGES.slice(1).filter((page) => !linked.includes(join(page)))).toEqual([]);
});

it("every component of the dashboard has a sample", async () => {
  const code = samples.map(({ code }) => code).join("\n");
  const components = Object.entries(await import("bulmakit/dashboard"))
    .filter(([name, value]) => /^[A-Z]/.test(name) && typeof value === "function")
    .map(([name]) => name);
  expect(components.filter((name) => !new RegExp(`\\b${name}\\(`).test(code))).toEqual([]);
});

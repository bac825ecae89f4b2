import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { convert } from "bulmakit/markup";
import { afterAll, expect, inject, it } from "vitest";
import { PAGE } from "../adapters/markup/page.js";

const folder = mkdtempSync(join(tmpdir(), "bulmakit-convert-"));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, "page.html"), Buffer.from(`\ufeff${PAGE}`, "utf16le"));
writeFileSync(join(folder, "empty.html"), "");
writeFileSync(join(folder, "large.html"), Buffer.alloc(17 * 1024 * 1024, "a"));
mkdirSync(join(folder, "pages"));

const { bin, version } = JSON.parse(readFileSync("package.json", "utf8"));
const command = join(inject("packedApp"), "node_modules/bulmakit", bin.bulmakit);

function bulmakit(line, input = "") {
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...line.split(" ")], {
    cwd: folder,
    input,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

it("prints the module for a file", () => {
  expect(bulmakit("convert page.html")).toMatchObject({ status: 0, stdout: convert(PAGE, { onWarning() {} }) });
});

it("reads standard input, writes to --out, and warns on standard error", () => {
  const { status, stdout, stderr } = bulmakit("convert --out page.ts", "<script>go()</script>");
  expect([status, stdout]).toEqual([0, ""]);
  expect(stderr).toMatch(/^bulmakit: warning: .*1 script.*\n$/);
  expect(readFileSync(join(folder, "page.ts"), "utf8")).toContain('script(trusted("go()"))');
});

it("has --help and --version", () => {
  expect(bulmakit("convert --help").stdout).toMatch(/^Usage: bulmakit convert/);
  expect(bulmakit("--version")).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
});

it.each([
  ["convert none.html", 1, "none.html: No such file or directory."],
  ["convert pages", 1, "pages: Illegal operation on a directory."],
  ["convert empty.html", 1, "empty.html: The input is empty."],
  [
    "convert large.html",
    1,
    "large.html: The input is over 16 MB. Split it, or move inline images and scripts into files.",
  ],
  ["convert page.html -o none/page.ts", 1, "none/page.ts: No such file or directory."],
  ["convert page.html -o ./page.html", 2, "--out would overwrite the input. See bulmakit --help."],
  ["convert --fast", 2, "Unknown option '--fast'. See bulmakit --help."],
  ["page.html", 2, 'There is no command "page.html". See bulmakit --help.'],
])("fails in one line for %s", (line, status, message) => {
  expect(bulmakit(line)).toEqual({ status, stdout: "", stderr: `bulmakit: ${message}\n` });
});

it("trim writes the assets and their description, or says what it lacks", () => {
  expect(bulmakit("trim page.html --out assets --keep bell,Hero")).toMatchObject({ status: 0, stderr: "" });
  const { sheets } = JSON.parse(readFileSync(join(folder, "assets/trimmed.json"), "utf8"));
  const css = Object.values(sheets).map(({ path }) => readFileSync(join(folder, "assets", path), "utf8"));
  expect(css).toEqual([expect.stringContaining(".hero{"), expect.stringContaining(".fa-bell{")]);
  expect([bulmakit("trim page.html"), bulmakit("trim pages --out assets")]).toMatchObject([
    { status: 2, stderr: "bulmakit: --out needs the name of a folder. See bulmakit --help.\n" },
    { status: 1, stderr: expect.stringMatching(/pages: It has no source files.\n$/) },
  ]);
});

// What an editor shows a user of the installed package.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { beforeAll, expect, inject, it } from "vitest";
import { IMPORTS, MISTAKES } from "./mistakes.js";

const HOVERED = ["Box", "Button", "Card", "Document", "Icon", "Input", "is", "Menu", "Pagination", "Table", "Title"];
HOVERED.push("DataTable", "Dropzone", "Form", "Stat", "a", "div", "circle");

const file = join(inject("equippedApp"), "mistakes.tsx");
const code = IMPORTS + MISTAKES.map(([mistake]) => `${mistake};\n`).join("");
let service, errors;

beforeAll(() => {
  writeFileSync(file, code);
  service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      strict: true,
      module: ts.ModuleKind.NodeNext,
      types: [],
      jsx: ts.JsxEmit.ReactJSX,
      jsxImportSource: "bulmakit",
    }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path)),
  });
  errors = service.getSemanticDiagnostics(file);
});

it.each(MISTAKES)("%s gets a short message that names %s", (mistake, cause) => {
  const at = code.indexOf(`${mistake};`);
  const own = errors.filter(({ start }) => start >= at && start < at + mistake.length);
  const message = own.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")).join("\n");
  expect(message).toContain(cause);
  expect(message).not.toContain("onabort");
  expect(message.length).toBeLessThanOrEqual(400);
});

it.each(HOVERED)("the hover of %s is short", (name) => {
  const { displayParts } = service.getQuickInfoAtPosition(file, code.search(new RegExp(`\\b${name}\\b`)));
  expect(ts.displayPartsToString(displayParts).length).toBeLessThanOrEqual(300);
});

// What an editor shows a user of the installed package.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { beforeAll, expect, inject, it } from "vitest";

const IMPORTS = `
  import { Box, Button, Card, Document, fa, has, Icon, Input, is, Menu, Pagination, Table, Title } from "bulmakit";
  import { DataTable, Form, Stat } from "bulmakit/dashboard";
  import { a, div, input, td } from "bulmakit/html";
  import { circle } from "bulmakit/svg";
  declare const schema: import("@standard-schema/spec").StandardSchemaV1<{ a: string }>;
`;

/** Each mistake, and what its message must mention. */
const MISTAKES = [
  ['a({ hreff: "/" })', "hreff"],
  ['Button({ hreff: "/" })', "hreff"],
  ['div({ href: "/" })', "href"],
  ['Box({ className: "a" })', "className"],
  ["circle({ radius: 1 })", "radius"],
  ['input({ disabled: "yes" })', "boolean"],
  ['Button({ onclick: "go()" })', "Trusted"],
  ["Button({ onClick: () => {} })", "onClick"],
  ["Box({ style: 4 })", "StyleValue"],
  ["td(new Date())", "Date"],
  ['Box([{ name: "a" }])', "name"],
  ['Button(is("primry"))', "primry"],
  ['Box(is("primary"))', "primary"],
  ['Box(has("text-centred"))', "text-centred"],
  ['Icon("chek")', "chek"],
  ['fa("chek")', "chek"],
  ['Title("Orders")', "Orders"],
  ['DataTable({ label: "A", rows: [{ id: 1 }], columns: [{ key: "idd", label: "Id" }] })', "idd"],
  ['Form({ schema, fields: { a: { type: "txt" } } })', "txt"],
];

const HOVERED = ["Box", "Button", "Card", "Document", "Icon", "Input", "is", "Menu", "Pagination", "Table", "Title"];
HOVERED.push("DataTable", "Form", "Stat", "a", "div", "circle");

const file = join(inject("equippedApp"), "mistakes.ts");
const code = IMPORTS + MISTAKES.map(([mistake]) => `${mistake};\n`).join("");
let service, errors;

beforeAll(() => {
  writeFileSync(file, code);
  service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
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

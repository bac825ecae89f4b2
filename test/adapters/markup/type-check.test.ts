import { resolve } from "node:path";
import { convert } from "bulmakit/markup";
import ts from "typescript";
import { expect, it } from "vitest";
import { ROLES } from "../../../adapters/markup/convert/catalog.js";
import { TAG_ATTRIBUTES } from "../../../adapters/markup/convert/known-attributes.generated.js";
import { MODIFIER_CLASSES } from "../../../components/modifiers/known-classes.generated.js";
import { sampleMarkup } from "./arbitrary-markup.js";
import { PAGE } from "./page.js";

/** The compiler's errors for some modules, checked as one program. */
function errorsIn(modules) {
  const files = new Map(modules.map((code, index) => [resolve(`converted-${index}.ts`), code]));
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const options = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, resolve(".")).options,
    types: [],
    noUnusedLocals: true,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(resolve(path)) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);
  return [...files.keys()]
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(
      ({ file, start, messageText }) =>
        `${file.text.slice(start, start + 80)}: ${ts.flattenDiagnosticMessageText(messageText, " ").slice(0, 300)}`,
    );
}

const attributesOf = (space, ...tags) =>
  [...new Set(tags.flatMap((tag) => TAG_ATTRIBUTES[space][tag].split(" ")))].filter(Boolean);

/** Each component with each of its modifiers, and with the attributes of tags that it may or may not take. */
function everyComponent() {
  const attributes = attributesOf("html", "a", "button", "input", "select", "img", "div", "dialog", "table", "ul");
  const insides = { icon: "<i></i>", image: "<img src=a>", select: "<select></select>" };
  return ROLES.split(/\s+/).map((role) => {
    const modifiers = [role, "button", "navbar-item"].flatMap((key) => MODIFIER_CLASSES[key]?.split(" ") ?? []);
    const element = (classes, names) => `<div class="${role} ${classes}" ${names}>${insides[role] ?? ""}</div>`;
    return [
      ...[...new Set(modifiers)].slice(0, 60).map((name) => element(name, "")),
      element("", attributes.join(" ")),
      element("", attributes.map((name) => `${name}=a`).join(" ")),
    ].join("");
  });
}

function everyTag(space) {
  const tags = Object.keys(TAG_ATTRIBUTES[space]).filter((tag) => !/^(\*|html|head|body)$/.test(tag));
  const elements = tags.flatMap((tag) =>
    ["", "=a"].map(
      (value) =>
        `<template><${tag} ${attributesOf(space, tag)
          .map((name) => name + value)
          .join(" ")} ></${tag}></template>`,
    ),
  );
  return space === "svg" ? `<svg>${elements.join("")}</svg>` : elements.join("");
}

it("converted code type-checks under strict", { timeout: 300_000 }, () => {
  const inputs = [
    PAGE,
    ...everyComponent(),
    everyTag("html"),
    everyTag("svg"),
    sampleMarkup(200).join(""),
    `${'<div class="box">'.repeat(500)}deep`,
    "<p>a</p>".repeat(1500),
    '<!-- @ts-expect-error --><var>a</var><svg><a href="/"><switch/><title>b</title></a></svg><a>c</a><math><mi>x</mi></math>',
    "<html amp><head><script defer async=async src=a.js></script><link rel=stylesheet href=a.css foo></head><body onload=a() foo>",
    '<label class="checkbox" for=a foo><input type=checkbox checked=checked hidden> a</label><span class=icon><i class="fa-regular fa-bell">',
  ];
  expect(errorsIn(inputs.map((input) => convert(input, { onWarning() {} })))).toEqual([]);
});

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import * as kit from "bulmakit";
import postcss from "postcss";
import selectorParser from "postcss-selector-parser";
import ts from "typescript";
import { expect, it } from "vitest";
import { OWN_FILES } from "../../components/assets/own-files.js";
import { storyFiles } from "../stories/stories.js";
import { storyHtml } from "../support/story-html.js";

const MODIFIER = /^(is|has|are)-/;
const css = (file) => readFileSync(`node_modules/${file}`, "utf8");

/** The classes that stand together in a stylesheet's selectors, such as `["button", "is-primary"]`. */
function compoundsOf(text) {
  const compounds = [];
  postcss.parse(text).walkRules((rule) => {
    if (rule.parent.name?.endsWith("keyframes")) return;
    let current;
    selectorParser()
      .astSync(rule.selector)
      .walk((node) => {
        if (node.type === "combinator" || (node.type === "selector" && node.parent.type === "root"))
          compounds.push((current = []));
        else if (node.type === "class") current.push(node.value);
      });
  });
  return compounds;
}

/** The class lists of the elements in some markup. */
const classListsOf = (html) => [...html.matchAll(/<[^<>]* class="([^"]*)"/g)].map(([, names]) => names.split(" "));

/** What the compiler says: the names that each component takes, and those that any element does. */
function typedNames() {
  const program = ts.createProgram(["index.ts"], { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const exportsOf = (file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  const literals = (type) => (type.types ?? [type]).flatMap(({ value }) => value ?? []);
  const union = (name) =>
    literals(
      checker.getDeclaredTypeOfSymbol(
        exportsOf("components/modifiers/modifier-names.generated.ts").find((symbol) => symbol.name === name),
      ),
    );
  const helpers = [
    ...union("IsHelper").map((name) => `is-${name}`),
    ...union("HasHelper").map((name) => `has-${name}`),
    ...union("SpacingName"),
  ];
  const components = exportsOf("index.ts").flatMap((symbol) => {
    const result = checker.getTypeOfSymbol(symbol).getCallSignatures()[0]?.getReturnType();
    if (result?.symbol?.name !== "Element") return [];
    return [
      [symbol.name, literals(checker.getTypeArguments(result)[1]).filter((name) => !helpers.includes(`is-${name}`))],
    ];
  });
  return {
    helpers: new Set(helpers),
    components,
    onPlainTags: [
      ...union("IsHelper"),
      ...exportsOf("components/modifiers/modifiers.ts")
        .filter(({ name }) => /^(Is|Has)Name$/.test(name))
        .flatMap((symbol) => literals(checker.getDeclaredTypeOfSymbol(symbol))),
    ],
  };
}

/** A component with one item, whatever data it needs first. */
function probe(name, item) {
  for (const data of [[], ["house"], [1], [1, 2]]) {
    try {
      return kit.render(kit.Document(kit[name](...data, item, "Text")));
    } catch {
      try {
        return kit.render(kit.Document(kit[name](...data, item)));
      } catch {
        // It needs other data.
      }
    }
  }
  return "";
}

const { helpers, components, onPlainTags } = typedNames();
const probed = components.flatMap(([name, modifiers]) =>
  [undefined, ...modifiers].flatMap((one) =>
    classListsOf(probe(name, one && (one.startsWith("has-") ? kit.has(one.slice(4)) : kit.is(one)))),
  ),
);

const told = [];
for (const file of storyFiles) {
  const { default: meta, ...stories } = await import(resolve(file));
  for (const story of Object.values(stories)) told.push(...classListsOf(await storyHtml(meta, story)));
}
const bulma = compoundsOf(css("bulma/css/bulma.css"));

it("no story types a Bulma class by hand, so what they show is reached through the API", () => {
  const known = new Set(bulma.flat());
  const typed = storyFiles.flatMap((file) =>
    [...readFileSync(file, "utf8").matchAll(/class: "([^"]*)"|\bel\("([^"]*)"/g)].flatMap(
      ([, names, selector]) => names?.split(" ") ?? selector.split(".").slice(1),
    ),
  );
  expect(typed.filter((name) => known.has(name))).toEqual([]);
});

it("every class of Bulma's is reached", () => {
  const reached = new Set([...helpers, ...probed.flat(), ...told.flat()]);
  // Some modify a plain tag, such as a table's `td`, which takes every name.
  const onTags = new Set(bulma.filter((names) => names.every((name) => MODIFIER.test(name))).flat());
  const isTyped = (name) => onTags.has(name) && onPlainTags.includes(name.replace(MODIFIER, ""));
  // `.fa` is Font Awesome 4's class, which Bulma only sizes inside a file's or a panel's icon.
  expect([...new Set(bulma.flat())].filter((name) => !reached.has(name) && !isTyped(name))).toEqual(["fa"]);
});

it("every modifier is reached on the component that it modifies", () => {
  const pairsOf = (names) =>
    names
      .filter((name) => !MODIFIER.test(name))
      .flatMap((subject) =>
        names.filter((name) => MODIFIER.test(name) && !helpers.has(name)).map((name) => `${subject}.${name}`),
      );
  const reached = new Set([...probed, ...told].flatMap(pairsOf));
  expect([...new Set(bulma.flatMap(pairsOf))].filter((pair) => !reached.has(pair))).toEqual([]);
});

it("the kit writes no class that Bulma, Font Awesome and its own stylesheets all lack", () => {
  const own = OWN_FILES.filter(({ name }) => name.endsWith(".css")).map(({ text }) => text);
  const known = new Set(
    [...bulma, ...[css("@fortawesome/fontawesome-free/css/all.css"), ...own].flatMap(compoundsOf)].flat(),
  );
  expect([...new Set([...probed, ...told].flat())].filter((name) => !known.has(name))).toEqual([]);
});

// Works out, for each export of the package, which of Bulma's classes and which icons its code can write.
import { readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { ENTRY_POINTS, inProject } from "../entry-points.js";
import { readPackageFile } from "./source-text.js";

const classesIn = (css: string) => new Set(css.match(/(?<=\.)[a-z][\w-]*(?=[^{}]*\{)/g));

const BULMA = classesIn(readPackageFile("bulma", "css/bulma.min.css"));
const FONT_CSS = readPackageFile("@fortawesome/fontawesome-free", "css/all.min.css");
const FONT = classesIn(FONT_CSS);
const ICONS = classesIn((FONT_CSS.match(/[^{}]+\{--fa:/g) ?? []).join("}"));

/** These hold names without writing them, or write only what their callers name. */
const SILENT =
  /^core\/|\.generated\.ts$|^icons\/glyph-options|^components\/(words|modifiers|jsx)\/|^adapters\/(server|markup|storybook|trim)\/|^admin\/database\//;

/** What is put together from an argument. */
const HEADINGS = [1, 2, 3, 4, 5, 6].map((level) => `is-${level}`);
const OPTIONS = [...FONT].filter((name) => name.startsWith("fa-") && !ICONS.has(name));
const COMPOSED: Record<string, string[]> = {
  Title: ["title", ...HEADINGS],
  Subtitle: ["subtitle", ...HEADINGS],
  fa: OPTIONS,
  IconStack: OPTIONS,
  IconList: OPTIONS,
};

const COMPOSED_IN: Record<string, string> = {
  "components/form/control.ts": "has-icons-left has-icons-right is-left is-right",
  "components/form/select.ts": "is-disabled is-multiple",
  "components/dashboard/charts/donut-chart.ts": "is-text",
  "components/dashboard/shell/top-bar.ts": "are-small",
};

/** Calls that look for a class, or take one away. */
const READS = /(^|\.)(matches|split|hasClass|removeClass|getAttribute)$/;

interface Module {
  classes: string[];
  /** The names that it imports, and those that it passes on, each with its file. A name of "*" is all of them. */
  imports: [name: string, file: string][];
  passes: [name: string, file: string, original: string][];
}

const isCallOf = (node: ts.Node, name: RegExp) => ts.isCallExpression(node) && name.test(node.expression.getText());

/** A bare word such as "title" or "content" is a class only in a selector, or where classes are given. */
function classesOfText(node: ts.Node, text: string): string[] {
  const isClassPlace = (place: ts.Node) =>
    (ts.isPropertyAssignment(place) && place.name.getText() === "class") || isCallOf(place, /Class$|^currentLink$/);
  const isGiven = ts.findAncestor(node, isClassPlace) !== undefined;
  const isModifier = ts.findAncestor(node, (place) => isCallOf(place, /^(is|has|spacing)$/)) !== undefined;
  const words = [...text.matchAll(/(\.?)([a-z\d][\w-]*)/g)].flatMap(([, dot, word = ""]) =>
    isModifier
      ? [word, `is-${word}`, `has-${word}`].filter((name) => name.includes("-"))
      : dot || isGiven || word.includes("-")
        ? word
        : [],
  );
  const known = words.filter((name) => BULMA.has(name) || FONT.has(name));
  return ICONS.has(`fa-${text}`) && mayBeIcon(node) ? [...known, `fa-${text}`] : known;
}

/** Many plain words are the names of icons, so only those count that stand where one is meant. */
function mayBeIcon(node: ts.Node): boolean {
  const isIconPlace = (place: ts.Node) =>
    isCallOf(place, /^(Icon|fa)$/) ||
    ((ts.isPropertyAssignment(place) || ts.isVariableDeclaration(place) || ts.isBindingElement(place)) &&
      /icon|arrow/i.test(place.name.getText().replace(/^\{[^]*/, "")));
  return ts.findAncestor(node, isIconPlace) !== undefined;
}

const modules = new Map<string, Module>();

function moduleAt(file: string): Module {
  const known = modules.get(file);
  if (known) return known;
  const found: Module = { classes: [], imports: [], passes: [] };
  const isSilent = SILENT.test(file);
  const fileOf = (from: ts.Expression) => {
    const { text } = from as ts.StringLiteral;
    return text.startsWith(".")
      ? relative(".", join(dirname(file), text))
          .replaceAll("\\", "/")
          .replace(/js$/, "ts")
      : undefined;
  };
  function visit(node: ts.Node): void {
    if (ts.isImportDeclaration(node)) {
      const [from, names] = [fileOf(node.moduleSpecifier), node.importClause?.namedBindings];
      if (from && !isSilent && !node.importClause?.phaseModifier && names && ts.isNamedImports(names))
        for (const one of names.elements)
          if (!one.isTypeOnly) found.imports.push([(one.propertyName ?? one.name).text, from]);
    } else if (ts.isExportDeclaration(node)) {
      const [from, names] = [node.moduleSpecifier && fileOf(node.moduleSpecifier), node.exportClause];
      if (!from || node.isTypeOnly) return;
      if (!names) found.passes.push(["*", from, "*"]);
      else if (ts.isNamedExports(names))
        for (const one of names.elements)
          if (!one.isTypeOnly) found.passes.push([one.name.text, from, (one.propertyName ?? one.name).text]);
    } else if (isSilent || ts.isTypeNode(node) || ts.isThrowStatement(node)) return;
    else if (isCallOf(node, READS)) return;
    else if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node))
      found.classes.push(...classesOfText(node, node.text));
    else ts.forEachChild(node, visit);
  }
  // A generated file may be yet to come.
  const text = file.endsWith("extras.generated.ts") ? "" : readFileSync(inProject(file), "utf8");
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  source.statements.forEach(visit);
  modules.set(file, found);
  return found;
}

/** The file that declares each name which a file passes on. */
function exportsOf(file: string): Map<string, string> {
  const entries = moduleAt(file).passes.flatMap(([name, from, original]): [string, string][] =>
    name === "*" ? [...exportsOf(from)] : [[name, exportsOf(from).get(original) ?? from]],
  );
  return new Map(entries);
}

function classesFrom(file: string, seen = new Set<string>()): string[] {
  if (seen.has(file)) return [];
  seen.add(file);
  const { classes, imports } = moduleAt(file);
  // A form has a `FileInput` only for a field of the type "file", and the trimming looks for that word.
  const inherited = imports
    .filter(([name]) => name !== "FileInput")
    .flatMap(([name, from]) => classesFrom(exportsOf(from).get(name) ?? from, seen));
  const composed = COMPOSED_IN[file]?.split(" ") ?? [];
  return [...classes, ...inherited, ...composed];
}

export function generateKitClasses(): Record<string, string> {
  const entries = ENTRY_POINTS.filter(({ name }) => /^bulmakit(\/dashboard|\/admin|\/browser)?$/.test(name));
  const lines = entries
    .flatMap(({ source }) => [...exportsOf(source)])
    .map(([name, file]) => [name, [...new Set([...classesFrom(file), ...(COMPOSED[name] ?? [])])].sort().join(" ")])
    .filter(([, classes]) => classes !== "");
  return {
    "adapters/trim/kit-classes.generated.ts": `
      /** The classes of Bulma and Font Awesome that each export can write by itself, between spaces. */
      export const KIT_CLASSES: Record<string, string> = ${JSON.stringify(Object.fromEntries(lines))};
    `,
  };
}

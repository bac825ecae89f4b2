// Turns a story into a module that stands alone: its imports, what it uses of its file, and its content.
import ts from "typescript";
import type { Sample } from "../../.storybook/sample-code.js";

/** The statements at the top of stories' files that these nodes use, in an order that runs, and the names they import. */
function needsOf(checker: ts.TypeChecker, nodes: readonly ts.Node[]) {
  const statements = new Set<ts.Node>();
  const imports = new Map<string, Set<string>>();
  const started = new Set<ts.Node>();

  function use(symbol: ts.Symbol | undefined): void {
    const declaration = symbol?.declarations?.[0];
    const statement = ts.findAncestor(declaration, (node) => node.parent !== undefined && ts.isSourceFile(node.parent));
    if (!symbol || !declaration || !statement?.getSourceFile().fileName.includes("/stories/")) return;
    if (ts.isImportDeclaration(statement)) {
      const from = (statement.moduleSpecifier as ts.StringLiteral).text;
      if (from.startsWith(".")) return use(checker.getAliasedSymbol(symbol));
      const isType = statement.importClause?.phaseModifier !== undefined;
      imports.set(from, (imports.get(from) ?? new Set()).add((isType ? "type " : "") + declaration.getText()));
      return;
    }
    const isTopLevel = declaration === statement || declaration.parent.parent === statement;
    if (!isTopLevel || started.has(statement)) return;
    started.add(statement);
    visit(statement);
    statements.add(statement);
  }

  function visit(node: ts.Node): void {
    if (ts.isShorthandPropertyAssignment(node)) use(checker.getShorthandAssignmentValueSymbol(node));
    else if (ts.isIdentifier(node)) use(checker.getSymbolAtLocation(node));
    ts.forEachChild(node, visit);
  }

  nodes.forEach(visit);
  return { statements: [...statements], imports };
}

function importLine([from, names]: [string, Set<string>]): string {
  const bare = (name: string) => name.replace("type ", "");
  const list = [...names].sort((a, b) => bare(a).localeCompare(bare(b), "en")).join(", ");
  return `import ${list.startsWith("*") ? list : `{ ${list} }`} from "${from}";`;
}

/** With the comment above it. */
const textOf = (statement: ts.Node) =>
  statement
    .getFullText()
    .trim()
    .replace(/^export /m, "");

function bodyOf({ body }: ts.ArrowFunction): string {
  if (!ts.isBlock(body)) return `export const example = ${body.getText()};`;
  const lines = body.statements.map((one) =>
    ts.isReturnStatement(one) ? `\nexport const example = ${one.expression?.getText()};` : textOf(one),
  );
  return lines.join("\n");
}

export function sampleOf(checker: ts.TypeChecker, story: ts.ObjectLiteralExpression): Sample {
  const render = story.properties.find(({ name }) => name?.getText() === "render");
  if (!render || !ts.isPropertyAssignment(render) || !ts.isArrowFunction(render.initializer))
    throw new Error(`A story in ${story.getSourceFile().fileName} needs an arrow function as its own \`render\`.`);
  const taken = render.initializer.parameters[0]?.name;
  if (taken && !ts.isObjectBindingPattern(taken))
    throw new Error(`A story in ${story.getSourceFile().fileName} must name the args that it takes, in braces.`);
  const { statements, imports } = needsOf(checker, [render.initializer.body]);
  const lines = [...imports].sort(([a], [b]) => a.localeCompare(b, "en")).map(importLine);
  if (story.getSourceFile().fileName.endsWith(".tsx")) lines.unshift("/** @jsxImportSource bulmakit */");
  return {
    start: [lines.join("\n"), ...statements.map(textOf)].join("\n\n"),
    args: taken?.elements.map(({ name, initializer }) => [name.getText(), initializer?.getText() ?? "undefined"]) ?? [],
    end: bodyOf(render.initializer),
  };
}

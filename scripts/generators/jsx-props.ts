/*
 * In JSX, the parameters before a component's items are props: each by its name, or a spec by the names of its options.
 * This reads them from the signatures, and writes them twice: as types, and as a line after each function. There they
 * cost a bundle nothing unless it has that component, which one table of all could not do.
 */
import { relative } from "node:path";
import ts from "typescript";
import { ENTRY_POINTS, inProject } from "../entry-points.js";

const ENTRIES = { bulmakit: "kit", "bulmakit/dashboard": "dashboard", "bulmakit/browser": "browser" };
const NOTE = "// Its props in JSX. `npm run generate` writes this line.";

/** A spec has `options`, which are "*" if it takes any name. */
interface Parameter {
  name: string;
  isOptional: boolean;
  options: string[] | undefined;
}

/** A way to call a component. One with overloads has two. */
interface Signature {
  leading: Parameter[];
  takes: "items" | "content" | "nothing";
}

interface Component {
  name: string;
  /** The namespace that the generated types find it in. */
  entry: string;
  declaration: ts.FunctionDeclaration;
  signatures: Signature[];
}

function optionsOf(checker: ts.TypeChecker, type: ts.Type): string[] | undefined {
  const members = type.isUnion() ? type.types : [type];
  const namesOf = (member: ts.Type) => member.getProperties().map(({ name }) => name);
  const isSpec = (member: ts.Type) =>
    member.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) &&
    member.getCallSignatures().length === 0 &&
    !namesOf(member).some((name) => name.startsWith("__@iterator"));
  if (!members.every(isSpec)) return undefined;
  const takesAny = members.some((member) => checker.getIndexInfosOfType(member).length > 0);
  const names = takesAny ? ["*"] : [...new Set(members.flatMap(namesOf))].sort();
  return names.length > 0 ? names : undefined;
}

function signatureOf(checker: ts.TypeChecker, { parameters }: ts.FunctionDeclaration): Signature {
  const rest = parameters.find(({ dotDotDotToken }) => dotDotDotToken);
  const leading = parameters
    .filter((parameter) => parameter !== rest)
    .map((parameter) => ({
      name: parameter.name.getText(),
      isOptional: checker.isOptionalParameter(parameter),
      // What may be left out as a whole is one prop.
      options: parameter.questionToken
        ? undefined
        : optionsOf(checker, checker.getTypeAtLocation(parameter.type as ts.Node)),
    }));
  return { leading, takes: !rest ? "nothing" : rest.type?.getText() === "Content[]" ? "content" : "items" };
}

/** The exports that are functions with a capital. Those from `component()` need nothing, since they take only items. */
function findComponents(): Component[] {
  const entries = ENTRY_POINTS.filter(({ name }) => name in ENTRIES);
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es2023.d.ts"], types: [] };
  const program = ts.createProgram(
    entries.map(({ source }) => inProject(source)),
    options,
  );
  const checker = program.getTypeChecker();
  return entries.flatMap(({ name: entry, source }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(inProject(source)) as ts.Node) as ts.Symbol;
    const exported = checker.getExportsOfModule(module).filter(({ name }) => /^[A-Z]/.test(name));
    return exported.flatMap((symbol) => {
      const declarations = (checker.getAliasedSymbol(symbol).declarations ?? []).filter(ts.isFunctionDeclaration);
      const declaration = declarations.at(-1);
      if (!declaration) return [];
      const overloads = declarations.length > 1 ? declarations.slice(0, -1) : declarations;
      const signatures = overloads.map((overload) => signatureOf(checker, overload));
      return { name: symbol.name, entry: ENTRIES[entry as keyof typeof ENTRIES], declaration, signatures };
    });
  });
}

/** For each argument, the name of its prop, or three dots and the names of its options. */
function propsLine({ name, signatures }: Component): string {
  const { leading, takes } = signatures[0] as Signature;
  const props = {
    _props: leading.map(({ name, options }) => (options ? `...${options.join(" ")}` : name)),
    _takesNoItems: takes === "nothing" || undefined,
  };
  return `${NOTE}\nObject.assign(${name}, ${JSON.stringify(props)});`;
}

function withPropsLines(file: ts.SourceFile, components: Component[]): string {
  let text = file.text;
  for (const component of components.toSorted((a, b) => b.declaration.end - a.declaration.end)) {
    const { declaration } = component;
    const next = file.statements[file.statements.indexOf(declaration) + 1];
    const end = next?.getFullText().includes(NOTE) ? next.end : declaration.end;
    text = `${text.slice(0, declaration.end)}\n${propsLine(component)}${text.slice(end)}`;
  }
  return text;
}

const aliasOf = (name: string, { typeParameters }: ts.FunctionDeclaration) =>
  `${name}Props${typeParameters ? "<Spec>" : ""}`;

function propsType({ name, entry, declaration, signatures }: Component): string {
  const quoted = (names: string[]) => names.map((name) => JSON.stringify(name)).join(" | ") || "never";
  const namesOf = ({ leading }: Signature) => leading.flatMap(({ name, options }) => options ?? name);
  const choices = signatures.map((signature, index) => {
    const { leading, takes } = signature;
    const type = `typeof ${entry}.${name}`;
    const list = signatures.length === 1 ? `Parameters<${type}>` : `Overloads<${type}>[${index}]`;
    const own = leading.map(({ name, isOptional, options }, at) => {
      if (!options) return `{ ${name}${isOptional ? "?" : ""}: ${list}[${at}] }`;
      if (declaration.typeParameters) return "Spec";
      return isOptional ? `NonNullable<${list}[${at}]>` : `${list}[${at}]`;
    });
    if (index > 0) own.push(`{ [Name in ${quoted(namesOf(signatures[0] as Signature))}]?: undefined }`);
    const rest = {
      items: `ItemProps<${list}[${leading.length}], ${quoted(namesOf(signature))}>`,
      content: "ContentProps",
      nothing: "Keyed",
    };
    return [...own, rest[takes]].join(" & ");
  });
  // Each choice has a name, or a message would spell it out.
  if (choices.length === 1) return `type ${aliasOf(name, declaration)} = ${choices.join("")};`;
  const named = choices.map((choice, index) => `type ${name}Props${index + 1} = ${choice};`);
  return `${named.join("\n")}\ntype ${name}Props = ${choices.map((_, index) => `${name}Props${index + 1}`).join(" | ")};`;
}

export function generateJsxProps(): { types: Record<string, string>; sources: Record<string, string> } {
  const components = findComponents().sort((a, b) => (a.name < b.name ? -1 : 1));
  const files = new Set(components.map(({ declaration }) => declaration.getSourceFile()));
  const sources = [...files].map((file) => [
    relative(inProject(""), file.fileName).replaceAll("\\", "/"),
    withPropsLines(
      file,
      components.filter(({ declaration }) => declaration.getSourceFile() === file),
    ),
  ]);
  const types = `
    import type * as dashboard from "../../components/dashboard/index.js";
    import type * as kit from "../../index.js";
    // eslint-disable-next-line import-x/no-restricted-paths -- the folder's other types need those of the DOM
    import type * as browser from "../browser/context-menu.js";
    import type { ContentProps, ItemProps, Keyed, Overloads } from "./props.js";

    ${components.map(propsType).join("\n")}

    /** Each component that is a function of its own, and its props. \`Spec\` is the type of its first parameter. */
    export type KitComponent<Spec> =
      ${components.map((one) => `| [typeof ${one.entry}.${one.name}, ${aliasOf(one.name, one.declaration)}]`).join("\n")};
  `;
  return {
    types: { "adapters/jsx/kit-props.generated.ts": types },
    sources: Object.fromEntries(sources) as Record<string, string>,
  };
}

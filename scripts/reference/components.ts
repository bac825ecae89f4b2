// What the source says of each component, for its page in Storybook.
import ts from "typescript";
import { type Element, part } from "../../index.js";
import { ENTRY_POINTS, inProject } from "../entry-points.js";

export interface Component {
  name: string;
  /** The entry point that it is imported from. */
  from: string;
  file: string;
  description: string;
  example: string | undefined;
  /** Its own, without the helpers that every element takes. */
  modifiers: string[];
  parts: string[];
  keys: [keys: string, effect: string][];
}

export const DOCUMENTED = ENTRY_POINTS.filter(({ name }) => /^bulmakit(\/dashboard|\/browser)?$/.test(name));

/** One of these is enough to make each component that has parts. */
const FIRST_ARGUMENTS = [[], ["/"], [1]];

/** A component names its parts when it is asked for one that it lacks. */
function partsOf(component: unknown): string[] {
  const names = FIRST_ARGUMENTS.flatMap((first) => {
    try {
      (component as (...items: unknown[]) => Element)(...first).with(part("?"));
      return [];
    } catch (error) {
      return /Its parts are: (.*)\./.exec((error as Error).message)?.[1]?.split(", ") ?? [];
    }
  });
  return [...new Set(names)];
}

const literalsOf = (type: ts.Type | undefined) =>
  (type?.isUnion() ? type.types : [type]).flatMap((one) => (one?.isStringLiteral() ? one.value : []));

/** The second argument of the type of the element that it gives. */
function modifiersOf(checker: ts.TypeChecker, type: ts.Type): string[] {
  const result = type.getCallSignatures()[0]?.getReturnType();
  return result?.symbol?.name === "Element" ? literalsOf(checker.getTypeArguments(result as ts.TypeReference)[1]) : [];
}

export async function describeComponents(program: ts.Program): Promise<Component[]> {
  const checker = program.getTypeChecker();
  const exportsOf = (path: string) =>
    checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(inProject(path)) as ts.Node) as ts.Symbol,
    );
  const declared = (type: string) =>
    checker.getDeclaredTypeOfSymbol(
      exportsOf("components/modifiers/modifier-names.generated.ts").find(({ name }) => name === type) as ts.Symbol,
    );
  const helpers = new Set(literalsOf(declared("IsHelper")));
  const subjects = declared("OwnModifiers")
    .getProperties()
    .map((one) => literalsOf(checker.getTypeOfSymbol(one)));
  // A helper's name can be a component's own too, as `hoverable` is a dropdown's.
  const ownAmong = (names: string[]) => {
    const taken = subjects.filter(
      (own) => own.every((one) => names.includes(one)) && own.some((one) => !helpers.has(one)),
    );
    return names.filter((one) => !helpers.has(one) || taken.some((own) => own.includes(one)));
  };

  const components: Component[] = [];
  for (const { name: from, source } of DOCUMENTED) {
    const values = (await import(inProject(source))) as Record<string, unknown>;
    for (const exported of exportsOf(source).filter(({ name }) => typeof values[name] === "function")) {
      const { name } = exported;
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const tags = (tag: string) =>
        symbol.getJsDocTags().flatMap(({ name, text }) => (name === tag ? ts.displayPartsToString(text) : []));
      components.push({
        name,
        from,
        file: symbol.declarations?.[0]?.getSourceFile().fileName ?? "",
        description: ts.displayPartsToString(symbol.getDocumentationComment(checker)).replaceAll("\n", " "),
        example: tags("example")[0],
        modifiers: ownAmong(modifiersOf(checker, checker.getTypeOfSymbol(symbol))),
        parts: /^[A-Z]/.test(name) ? partsOf(values[name]) : [],
        keys: tags("key").map((text) => text.split(": ") as [string, string]),
      });
    }
  }
  return components;
}

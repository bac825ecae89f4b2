// What each control of a story does, and what the component does without it.
import ts from "typescript";
import type { Control } from "../../.storybook/sample-code.js";
import { SHARED_CONTROLS } from "../../stories/controls.js";

const DEFAULT = /\s*Default: (.*?)\.?$/;

/** The options of the kit that a story hands an arg of this name to, as in `BarChart({ height })`. */
function optionsNamed(checker: ts.TypeChecker, name: string, node: ts.Node): ts.Symbol[] {
  if (!ts.isShorthandPropertyAssignment(node))
    return node.getChildren().flatMap((one) => optionsNamed(checker, name, one));
  const type = node.name.text === name ? checker.getContextualType(node.parent) : undefined;
  return (type?.isUnion() ? type.types : [type]).flatMap((one) => one?.getProperty(name) ?? []);
}

/** The doc comment on the story's type for its args comes first, then that on the kit's option, then the shared one. */
export function controlsOf(checker: ts.TypeChecker, story: ts.VariableDeclaration): Record<string, Control> {
  const args = story.type && ts.isTypeReferenceNode(story.type) ? story.type.typeArguments?.[0] : undefined;
  const docOf = (symbol: ts.Symbol) =>
    ts.displayPartsToString(symbol.getDocumentationComment(checker)).replaceAll("\n", " ");
  const controls = (args ? checker.getTypeFromTypeNode(args).getProperties() : []).map((arg): [string, Control] => {
    const docs = [arg, ...optionsNamed(checker, arg.name, story)].map(docOf).concat(SHARED_CONTROLS[arg.name] ?? []);
    const isSwitch = checker.getNonNullableType(checker.getTypeOfSymbol(arg)).flags & ts.TypeFlags.Boolean;
    const stated = docs.map((doc) => DEFAULT.exec(doc)?.[1]).find(Boolean);
    return [
      arg.name,
      {
        description: docs.map((doc) => doc.replace(DEFAULT, "")).find(Boolean) ?? "",
        fallback: stated?.replaceAll("`", "") ?? (isSwitch ? "false" : "none"),
      },
    ];
  });
  return Object.fromEntries(controls);
}

import { readdirSync, readFileSync } from "node:fs";
import postcss from "postcss";
import selectorParser, { type Node, type Selector } from "postcss-selector-parser";
import { inProject } from "../entry-points.js";
import { readPackageFile, union, words } from "./source-text.js";

const MODIFIER = /^(is|has|are)-/;
const SPACING = /^([mp][trblxy]?-(\d|auto)|marginless|paddingless)$/;
const GLOBAL = "";

/** The parts of a selector between its combinators. */
function compoundsOf(selector: Selector): Node[][] {
  const compounds: Node[][] = [[]];
  for (const node of selector.nodes) {
    if (node.type === "combinator") compounds.push([]);
    else compounds.at(-1)?.push(node);
  }
  return compounds;
}

/** The classes of a compound, with those inside `:not()`, since opting out is a use too. */
function classesOf(nodes: Node[]): string[] {
  return nodes.flatMap((node) =>
    node.type === "class" ? [node.value] : "nodes" in node ? classesOf(node.nodes as Node[]) : [],
  );
}

/** For each thing that Bulma styles, such as `button` or `table td`, the classes that modify it. */
function modifiersBySubject(): { subjects: Map<string, Set<string>>; spacing: Set<string> } {
  const subjects = new Map<string, Set<string>>();
  const spacing = new Set<string>();
  postcss.parse(readPackageFile("bulma", "css/bulma.css")).walkRules((rule) => {
    if (rule.parent?.type === "atrule" && rule.parent.name === "keyframes") return;
    selectorParser()
      .astSync(rule.selector)
      .each((selector) => {
        let outer = "";
        for (const compound of compoundsOf(selector)) {
          const own = compound.find((node) => node.type === "class" && !MODIFIER.test(node.value))?.value;
          const tag = compound.find((node) => node.type === "tag")?.value;
          if (own && SPACING.test(own)) spacing.add(own);
          const subject = own ?? (outer ? `${outer} ${tag ?? "*"}` : tag === "html" || tag === "body" ? tag : GLOBAL);
          const modifiers = classesOf(compound).filter((name) => MODIFIER.test(name));
          if (!own || !SPACING.test(own))
            subjects.set(subject, new Set([...(subjects.get(subject) ?? []), ...modifiers]));
          outer = own ?? outer;
        }
      });
  });
  return { subjects, spacing };
}

function kitModifiers(): string[] {
  const files = readdirSync(inProject("components"), { recursive: true, encoding: "utf8" });
  const texts = files
    .filter((file) => file.endsWith(".css"))
    .map((file) => readFileSync(inProject(`components/${file}`), "utf8"));
  return texts.flatMap((css) => css.match(/(?<=\.)(is|has)-[\w-]+/g) ?? []).sort();
}

export function generateModifiers(): Record<string, string> {
  const { subjects, spacing } = modifiersBySubject();
  const helpers = [...(subjects.get(GLOBAL) ?? [])];
  const named = (prefix: string) =>
    helpers.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
  const entries = [...subjects]
    .filter(([subject, names]) => subject !== GLOBAL && (names.size > 0 || !subject.includes(" ")))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(
      ([subject, names]) =>
        `${JSON.stringify(subject)}: ${union([...names].map((name) => name.replace(/^(is|are)-/, "")))};`,
    );
  const lists = [...subjects].filter(([, names]) => names.size > 0);
  return {
    "components/modifiers/known-classes.generated.ts": `
      /** The classes that modify each thing that Bulma styles. Those under "" suit any element. */
      export const MODIFIER_CLASSES: Record<string, string> = {
        ${lists.map(([subject, names]) => `${JSON.stringify(subject)}: ${words(names)},`).join("\n")}
      };

      /** The modifiers in the kit's own styles. */
      export const KIT_MODIFIERS = ${words(kitModifiers())};

      /** The classes of the things that Bulma styles. */
      export const SUBJECT_CLASSES = ${words([...subjects.keys()].filter((subject) => /^\S+$/.test(subject)))};

      /** The classes that \`spacing\` writes. */
      export const SPACING_CLASSES = ${words(spacing)};
    `,
    "components/modifiers/modifier-names.generated.ts": `
      /** The names that \`is\` takes on any element. */
      export type IsHelper = ${union(named("is-"))};

      /** The names that \`has\` takes on any element. */
      export type HasHelper = ${union(named("has-"))};

      /** The names that \`spacing\` takes. */
      export type SpacingName = ${union(spacing)};

      /** The modifiers of each thing that Bulma styles: bare for \`is\`, and with their prefix for \`has\`. */
      export interface OwnModifiers {${entries.join("\n")}}
    `,
  };
}

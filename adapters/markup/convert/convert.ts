import { type Content, render } from "../../../core/index.js";
import { parseMarkup } from "../parse.js";
import { Chooser } from "./choose.js";
import { areSame } from "./compare.js";
import { decode } from "./decode.js";
import { call, type Call, evaluate, isCall } from "./expression.js";
import { isSamePage, type Page, pageCode, pageOf, warnOfHead } from "./page.js";
import { printModule } from "./print.js";
import { elementsIn, readSource, type Source, type SourceNode } from "./source-tree.js";
import { warnOfCode, warnOfSource } from "./warnings.js";
import { dropUnseenSpace } from "./white-space.js";

/** How to convert. */
export interface ConvertOptions {
  /** Gets each thing that needs a look, such as a script that was passed on. Default: `console.warn`. */
  onWarning?: ((message: string) => void) | undefined;
}

function fragmentCode(nodes: readonly SourceNode[], chooser: Chooser): Call {
  const items = chooser.codeOfAll(nodes);
  const [only] = items;
  return items.length === 1 && isCall(only) && only.name !== "" ? only : call("fragment", items);
}

/** Renders the whole result and reads it back. Gives the elements that came back changed, or `undefined` if none. */
function check(code: Call, nodes: readonly SourceNode[], page: Page | undefined): Set<Source> | undefined {
  const found = readSource(parseMarkup(render(evaluate(code) as Content)).nodes);
  const differing = new Set<Source>();
  const same = page ? isSamePage(page, pageOf(found), differing) : areSame(nodes, found, { differing });
  return same ? undefined : differing;
}

/** A component may act deeper than its trial looks. Then those around the change, or at last all, are left as is. */
function checkedCode(nodes: readonly SourceNode[], page: Page | undefined): { code: Call; differing?: Set<Source> } {
  const hasOwnIcons = elementsIn(nodes).some(({ attributes }) =>
    /font-?awesome|(^|\/)all(\.min)?\.(css|js)/i.test(attributes.get("href") ?? attributes.get("src") ?? ""),
  );
  const attempt = (staysAsIs: (source: Source) => boolean) => {
    const chooser = new Chooser(!hasOwnIcons, staysAsIs);
    const code = page ? pageCode(page, chooser) : fragmentCode(nodes, chooser);
    return { code, differing: check(code, nodes, page) };
  };
  const first = attempt(() => false);
  if (!first.differing) return first;
  // A fixed navbar changes the body from afar.
  const isFixed = ({ classes }: Source) => classes.some((name) => name.startsWith("is-fixed-"));
  const second = attempt((source) => first.differing?.has(source) === true || isFixed(source));
  if (!second.differing) return second;
  const last = attempt(() => true);
  return last.differing ? second : last;
}

/**
 * Turns a page or a fragment of HTML into the source of a TypeScript module, whose default export is its node.
 * Give it the bytes of a file, and it finds their encoding.
 * @example writeFileSync("page.ts", convert(readFileSync("page.html")));
 */
export function convert(html: string | Uint8Array, { onWarning }: ConvertOptions = {}): string {
  const warn = onWarning ?? ((message: string) => console.warn(message));
  const parsed = parseMarkup(decode(html, warn));
  const nodes = dropUnseenSpace(readSource(parsed.nodes));
  const page = parsed.roots.size > 0 ? pageOf(nodes) : undefined;
  warnOfSource(parsed, nodes, warn);

  const { code, differing } = checkedCode(nodes, page);
  if (page) warnOfHead(page, code, warn);
  warnOfCode(code, nodes, warn);
  if (differing) {
    const [first] = differing;
    const place = first ? `<${[first.tag, ...first.classes.slice(0, 3)].join(".")}>` : "the top level";
    warn(`The result differs from the input at ${place}. Look there for tags that are misplaced or malformed.`);
  }
  return printModule(code);
}

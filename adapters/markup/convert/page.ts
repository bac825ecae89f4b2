import { type Child, render } from "../../../core/index.js";
import { keyOf } from "../../../core/internal.js";
import { linksBulma, linksStylesheet } from "../tag-kinds.js";
import { allItems, itemsFor, valueOf } from "./attribute-items.js";
import type { Chooser } from "./choose.js";
import { areSame, isSameTag } from "./compare.js";
import { type Call, call, evaluate, type Expression, isCall, unchecked } from "./expression.js";
import { isWritable } from "./plain-tags.js";
import { fits, isSource, type Source, type SourceNode } from "./source-tree.js";
import type { Warn } from "./warnings.js";

/** The three elements of a page, and the comments for programs that stand around them. */
export interface Page {
  html: Source;
  head: Source;
  body: Source;
  comments: SourceNode[];
}

const VIEWPORT = "width=device-width, initial-scale=1";
const FONTS = /font|icon/i;

/** Finds the parts of a page. */
export function pageOf(nodes: readonly SourceNode[]): Page {
  const html = nodes.find(isSource) as Source;
  const [head, body] = ["head", "body"].map(
    (tag) => html.children.find((child) => fits(child, tag)) as Source | undefined,
  );
  if (!head || !body) throw new TypeError("The page is a frameset, and has no body to convert.");
  return { html, head, body, comments: [...nodes, ...html.children].filter((node) => !isSource(node)) };
}

/** `Stylesheet(href, attributes)` and the like, if the type takes the other attributes. */
function withAddress(name: "CssPath" | "Stylesheet" | "Script", source: Source, address: string): Call | undefined {
  const { tag, attributes, classes, children } = source;
  const others = new Map<string, string | null>(attributes);
  for (const given of [address, ...(tag === "link" ? ["rel"] : [])]) others.delete(given);
  const { items, untyped } = itemsFor(source, [], others, { modifiers: "", attributes: `html ${tag}` });
  if (untyped.entries.length + classes.length + children.length > 0) return undefined;
  return call(name, valueOf(source, address, attributes.get(address) ?? ""), items);
}

/** The kit's own name for an entry of the head, where it has one. */
function namedEntry(source: Source): Call | undefined {
  const { tag, attributes, children } = source;
  const only = (name: string, value: string, other: string) => {
    const text = attributes.size === 2 && attributes.get(name) === value ? attributes.get(other) : undefined;
    return text === undefined ? undefined : valueOf(source, other, text);
  };
  if (tag === "title" && attributes.size === 0) return call("PageTitle", children as string[]);
  if (linksStylesheet(source)) return withAddress("Stylesheet", source, "href");
  if (
    tag === "script" &&
    attributes.has("src") &&
    (attributes.get("defer") === "" || attributes.get("type") === "module")
  ) {
    const implied = attributes.get("type") === "module" ? "" : "defer";
    return withAddress(
      "Script",
      { ...source, attributes: new Map([...attributes].filter(([name]) => name !== implied)) },
      "src",
    );
  }
  const named = [
    ["Description", tag === "meta" && only("name", "description", "content")],
    ["Author", tag === "meta" && only("name", "author", "content")],
    ["Canonical", tag === "link" && only("rel", "canonical", "href")],
  ] as const;
  const [name, value] = named.find(([, value]) => value) ?? [];
  return name && value ? call(name, value) : undefined;
}

function headItems({ head, comments }: Page, chooser: Chooser): Expression[] {
  const bulma = head.children.find((node) => isSource(node) && linksBulma(node) && isWritable(node));
  const items: Expression[] = [];
  const keys = new Set<string>();
  let run: Call | undefined;
  for (const node of [...comments, ...head.children]) {
    let code = chooser.codeOfAll([node])[0] as Call;
    let named: Call | undefined;
    if (isSource(node)) {
      const key = keyOf(evaluate(code) as Child);
      const isRepeat = key !== undefined && keys.has(key);
      if (key !== undefined) keys.add(key);
      const isDefault = key === "viewport" && node.attributes.size === 2 && node.attributes.get("content") === VIEWPORT;
      if (isDefault && !isRepeat) continue;
      // A document keeps one entry for each key, and markup has none.
      if (isRepeat || code.name === "")
        code = { ...code, ...unchecked("raw", render(evaluate(code) as Child), "repeated head entry") };
      else if (isWritable(node))
        named = (node === bulma ? withAddress("CssPath", node, "href") : undefined) ?? namedEntry(node);
    }
    if (named) {
      items.push({ ...named, notes: code.notes, notesAfter: code.notesAfter });
      run = undefined;
    } else if (run) run.items.push(code);
    else items.push((run = call("Head", code)));
  }
  return items;
}

function rootItems(source: Source, attributes = source.attributes): Expression[] {
  const writable = [...attributes].filter((entry) => isWritable({ ...source, attributes: new Map([entry]) }));
  return allItems(source, source.classes, writable, { modifiers: "*", attributes: `html ${source.tag}` });
}

/** A whole page as a `Document`. */
export function pageCode(page: Page, chooser: Chooser): Call {
  const { html, head, body } = page;
  const lang = html.attributes.get("lang");
  const others = rootItems(html, new Map([...html.attributes].filter(([name]) => name !== "lang")));
  const roots = [
    ...(lang === undefined ? [] : [call("Language", lang)]),
    ...(others.length > 0 ? [call("Html", others)] : []),
  ];
  const code = call("Document", roots, headItems(page, chooser), rootItems(body), chooser.codeOfAll(body.children));
  const notes = [html, head, body].flatMap((root) => root.notes ?? []);
  return { ...code, notes, notesAfter: [head, body, html].flatMap((root) => root.notesAfter ?? []) };
}

/** Whether a rendered page has all of the input. Its head may have more, and in another order. */
export function isSamePage(wanted: Page, found: Page, differing: Set<Source>): boolean {
  const outline = (node: SourceNode) => {
    if (!isSource(node)) return JSON.stringify(node);
    return JSON.stringify([
      node.tag,
      [...node.attributes].filter(([name]) => !/^(class|style)$/.test(name)).sort(),
      node.children.filter((child) => !isSource(child)),
    ]);
  };
  const entries = new Map(found.head.children.map((node) => [outline(node), node]));
  const isKept = (node: SourceNode) => areSame([node], [entries.get(outline(node)) ?? ""]);
  const lost = wanted.head.children.filter((node) => !isKept(node));
  const sameBody = areSame([wanted.body], [found.body], { differing });
  for (const node of lost) differing.add(isSource(node) ? node : wanted.head);
  for (const root of ["html", "head"] as const) if (!isSameTag(wanted[root], found[root])) differing.add(wanted[root]);
  return sameBody && differing.size === 0;
}

/** Warns where a document's head departs from the page's. */
export function warnOfHead({ head }: Page, code: Call, warn: Warn): void {
  const entries = head.children.filter(isSource);
  const sheets = entries.filter(
    (entry) => entry.tag === "style" || (linksStylesheet(entry) && !FONTS.test(entry.attributes.get("href") ?? "")),
  );
  if (!code.items.some((item) => isCall(item) && item.name === "CssPath")) {
    if (sheets.some(linksStylesheet))
      warn("A Document adds Bulma's stylesheet. If one of the page's own holds Bulma, change it to CssPath().");
  } else if (sheets[0] && !linksBulma(sheets[0])) {
    warn("Bulma's stylesheet now comes before all others, so those that came before it override it.");
  }
  const written = entries.map(({ tag, attributes, children }) =>
    JSON.stringify([tag, [...attributes], children.filter((child) => !isSource(child))]),
  );
  if (new Set(written).size < written.length) warn("The head repeats an entry, which a Document writes once.");
}

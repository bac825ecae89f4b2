import { defaultTreeAdapter, type DefaultTreeAdapterMap, html, Parser, Token } from "parse5";
import { MAX_DEPTH } from "../../core/internal.js";

/** An element as a browser's parser sees it. The content of a `template` is its children. */
export interface ParsedElement {
  tag: string;
  space: "html" | "svg" | "math";
  attributes: Map<string, string>;
  children: ParsedNode[];
}

/** Text, a comment or an element. */
export type ParsedNode = string | { comment: string } | ParsedElement;

/** A parsed page or fragment. */
export interface Parsed {
  nodes: ParsedNode[];
  /** Which of `doctype`, `html`, `head` and `body` are written out. With any, `nodes` holds an `html` element. */
  roots: ReadonlySet<string>;
  /** The start tags that gave no element where they stand. */
  ignored: ReadonlySet<string>;
}

type Tree = DefaultTreeAdapterMap;

/** An element looks its attributes up in a list, so an endless number would take quadratic time. */
const MAX_ATTRIBUTES = 1000;

/** Tags that mean something only in SVG. A fragment that starts with one is parsed as the inside of an `svg`. */
const SVG_ONLY =
  /^(animate\w*|circle|clippath|defs|desc|ellipse|fe[a-z]+|filter|foreignobject|g|(linear|radial)gradient|line|marker|mask|m?path|pattern|poly(gon|line)|rect|stop|symbol|text(path)?|tspan|use)$/i;

/** Whether a node is an element. */
export function isElement(node: ParsedNode | undefined): node is ParsedElement {
  return typeof node === "object" && "tag" in node;
}

/** Whether a node is text with nothing but HTML's white space in it. */
export function isBlank(node: unknown): boolean {
  return typeof node === "string" && !/[^\t\n\f\r ]/.test(node);
}

/** The end tag for a start tag. */
export function endTagOf(token: Token.TagToken): Token.TagToken {
  return { ...token, type: Token.TokenType.END_TAG, attrs: [], selfClosing: false };
}

function tooDeep(): RangeError {
  return new RangeError(`The markup is nested deeper than ${MAX_DEPTH} levels. Look for a missing end tag.`);
}

/** HTML's parser, which also notes what it drops, and lets some tags stand anywhere and hold anything. */
export class MarkupParser extends Parser<Tree> {
  readonly roots = new Set<string>();
  readonly ignored = new Set<string>();
  /** The real tags of the elements that were parsed as a `template`, by their lists of attributes. */
  readonly realTags = new Map<Token.Attribute[], string>();
  /** The attributes of the element that was made last. */
  lastMade: Token.Attribute[] | undefined;
  /** The free tags that await their end tag. */
  protected readonly unclosed: string[] = [];

  /** A free tag is parsed as a `template`, which no table, `select` or head moves away or empties. */
  protected isFree(tag: string): boolean {
    return tag === "noscript";
  }

  override onDoctype(token: Token.DoctypeToken): void {
    this.roots.add("doctype");
    super.onDoctype(token);
  }

  override onStartTag(token: Token.TagToken): void {
    const { tagName, attrs } = token;
    if (attrs.length > MAX_ATTRIBUTES) throw new RangeError(`<${tagName}> has more than ${MAX_ATTRIBUTES} attributes.`);
    if (this.isFree(tagName)) {
      this.realTags.set(attrs, tagName);
      this.unclosed.push(tagName);
      super.onStartTag({ ...token, tagName: "template", tagID: html.TAG_ID.TEMPLATE, selfClosing: false });
    } else super.onStartTag(token);
    if (/^(html|head|body)$/.test(tagName)) this.roots.add(tagName);
    else if (this.lastMade !== attrs) this.ignored.add(tagName);
  }

  override onEndTag(token: Token.TagToken): void {
    if (!this.isFree(token.tagName)) super.onEndTag(token);
    else if (this.unclosed.at(-1) === token.tagName) {
      this.unclosed.pop();
      super.onEndTag({ ...token, tagName: "template", tagID: html.TAG_ID.TEMPLATE });
    }
  }
}

function simplify(parent: Tree["parentNode"], parser: MarkupParser, depth: number): ParsedNode[] {
  return parent.childNodes.flatMap((node): ParsedNode | [] => {
    if ("value" in node) return node.value;
    if ("data" in node) return { comment: node.data };
    if (!("tagName" in node)) return [];
    if (depth > MAX_DEPTH) throw tooDeep();
    const { attrs, namespaceURI } = node;
    return {
      tag: parser.realTags.get(attrs) ?? node.tagName,
      space: namespaceURI === html.NS.HTML ? "html" : namespaceURI === html.NS.SVG ? "svg" : "math",
      attributes: new Map(attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value])),
      children: simplify("content" in node ? node.content : node, parser, depth + 1),
    };
  });
}

/** How to parse. */
export interface ParseOptions {
  parser?: typeof MarkupParser;
  /** Whether tokens say where they stand, which takes time. */
  locations?: boolean;
}

function run(source: string, as: "page" | "svg" | "fragment", options: ParseOptions): Parsed {
  const { parser: Kind = MarkupParser, locations = false } = options;
  let parser: MarkupParser | undefined = undefined;
  // A parser opens each unclosed `b` or `font` again in every paragraph, so a small text can give a vast tree.
  let allowance = source.length + 100;
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    createElement(tag, namespace, attributes) {
      if (--allowance < 0) throw new RangeError("The markup leaves too many tags open. Add their end tags.");
      if (parser) parser.lastMade = attributes;
      return defaultTreeAdapter.createElement(tag, namespace, attributes);
    },
    onItemPush() {
      if (parser && parser.openElements.stackTop > MAX_DEPTH) throw tooDeep();
    },
  };
  const settings = { treeAdapter, sourceCodeLocationInfo: locations };
  const context = as === "svg" ? defaultTreeAdapter.createElement("svg", html.NS.SVG, []) : null;
  parser = as === "page" ? new Kind(settings) : (Kind.getFragmentParser(context, settings) as MarkupParser);
  parser.tokenizer.write(source, true);
  const nodes = simplify(as === "page" ? parser.document : parser.getFragment(), parser, 1);
  return { nodes, roots: parser.roots, ignored: parser.ignored };
}

/** Parses a page or a fragment, whichever the text is. A fragment may be table rows or cells, or shapes of SVG. */
export function parseMarkup(source: string, options: ParseOptions = {}): Parsed {
  // The pattern also finds such a tag in a script or a comment, so the parser has the last word.
  const page = /<(!doctype|html|head|body)[\s>]/i.test(source) ? run(source, "page", options) : undefined;
  if (page && page.roots.size > 0) return page;
  const firstTag = /<([a-z][^\s/>]*)/i.exec(source)?.[1] ?? "";
  return run(source, SVG_ONLY.test(firstTag) ? "svg" : "fragment", options);
}

import { CssPath, Document } from "../../../components/document/document.js";
import {
  asTag,
  type Attributes,
  type Child,
  comment,
  type Content,
  el,
  type Node,
  raw,
  trusted,
} from "../../../core/index.js";
import { flattenContent, Fragment, Node as AnyNode } from "../../../core/internal.js";
import { isBlank, isElement, type Parsed, type ParsedElement, type ParsedNode } from "../parse.js";
import { declaresEncoding, holdsCode, linksBulma, needsRaw } from "../tag-kinds.js";
import { fill, hasHole, holeFor, MARK, piecesOf } from "./holes.js";
import { dropIndentation, type Gap, withGaps } from "./indentation.js";
import { joinText, whenResolved } from "./join.js";
import { parseTemplate } from "./parse-template.js";
import { type Plan, planAttribute } from "./plan-attribute.js";

/** The tags that a registry renders. */
export interface CustomTags {
  owns(tag: string): boolean;
  render(tag: string, attributes: Attributes, children: Child[]): Content;
}

const isValue = (node: ParsedNode) => typeof node === "object" && "comment" in node && node.comment.startsWith(MARK);

/** Turns a parsed tree into functions that build ordinary nodes, to which the core then applies all its rules. */
class Planner {
  /** The indexes of the values that have a place. */
  readonly placed = new Set<unknown>();

  constructor(private readonly custom: CustomTags | undefined) {}

  private pieces(text: string) {
    const pieces = piecesOf(text);
    for (const piece of pieces) if (typeof piece === "number") this.placed.add(piece);
    return pieces;
  }

  private isCustom(node: ParsedNode): boolean {
    return isElement(node) && this.custom?.owns(node.tag) === true;
  }

  private text(text: string, parent: ParsedElement | undefined): Plan<Content> {
    const pieces = this.pieces(text).map((piece) => {
      if (typeof piece === "number" || !parent) return piece;
      if (needsRaw(parent, piece)) return raw(piece);
      return holdsCode(parent) ? trusted(piece) : piece;
    });
    const owner = parent ? `<${parent.tag}>` : "The markup";
    return (values) =>
      pieces.map((piece) => (typeof piece === "number" ? flattenContent(values[piece], owner) : piece));
  }

  private comment(text: string): Plan<Content> {
    if (!hasHole(text)) return () => raw(`<!--${text}-->`);
    const pieces = this.pieces(text);
    return (values) => whenResolved(fill(pieces, values), (parts) => comment(joinText(parts, "A comment")));
  }

  private attributes(element: ParsedElement): Plan<Attributes> {
    const plans = [...element.attributes].map(([name, text]) => {
      this.pieces(text);
      return [name, planAttribute(element.tag, name, text, this.isCustom(element))] as const;
    });
    return (values) => Object.fromEntries(plans.map(([name, plan]) => [name, plan(values)])) as Attributes;
  }

  private element(element: ParsedElement): Plan<Content> {
    const { custom } = this;
    const attributes = this.attributes(element);
    if (custom?.owns(element.tag)) {
      const children = this.loose(element.children, element);
      return (values) => custom.render(element.tag, attributes(values), children(values));
    }
    const tag = asTag(element.tag);
    const inHead = element.tag === "head" || element.tag === "html";
    const children = element.children.flatMap((child) => (inHead ? this.inHead(child) : this.node(child, element)));
    return (values) =>
      el(
        "div",
        tag,
        attributes(values),
        children.map((plan) => plan(values)),
      );
  }

  private inHead(node: ParsedNode): Plan<Content> | [] {
    if (isBlank(node) || (isElement(node) && declaresEncoding(node) && !hasHole([...node.attributes.values()].join())))
      return [];
    if (!isElement(node) || !linksBulma(node)) return this.node(node, undefined);
    const attributes = this.attributes(node);
    return (values) => CssPath(undefined, attributes(values) as never);
  }

  private node(node: ParsedNode, parent: ParsedElement | undefined): Plan<Content> {
    if (typeof node === "string") return this.text(node, parent);
    if (isElement(node)) return this.element(node);
    return isValue(node) ? this.text(node.comment.slice(1), parent) : this.comment(node.comment);
  }

  /** Children that a component may get: those of a custom tag, or the outermost ones. */
  private loose(nodes: readonly ParsedNode[], parent?: ParsedElement): Plan<Child[]> {
    const plans = nodes.map((node): Plan<(Child | Gap)[]> => {
      if (typeof node === "string") {
        const parts = withGaps(node);
        return () => parts;
      }
      const plan = this.node(node, parent);
      const owner = isElement(node) ? `<${node.tag}>` : "The markup";
      return parent && !isElement(node) && !isValue(node) ? () => [] : (values) => flattenContent(plan(values), owner);
    });
    return (values) =>
      dropIndentation(
        plans.flatMap((plan) => plan(values)),
        parent !== undefined,
      );
  }

  /** The parts of a page that are written out. With no `head` tag, a value before the body is meant for the body. */
  private sections({ nodes, roots }: Parsed): ParsedNode[] {
    const isForBody = (node: ParsedNode) => isValue(node) || this.isCustom(node);
    const unwrap = (node: ParsedNode): ParsedNode[] => {
      if (!isElement(node) || !/^(html|head|body)$/.test(node.tag)) return [node];
      if (node.tag === "head" && !roots.has("head")) {
        const entries = node.children.filter((child) => !isForBody(child));
        return [...(entries.length > 0 ? [{ ...node, children: entries }] : []), ...node.children.filter(isForBody)];
      }
      const children = node.tag === "html" ? node.children.flatMap(unwrap) : node.children;
      return roots.has(node.tag) ? [{ ...node, children }] : children;
    };
    return nodes.flatMap(unwrap);
  }

  whole(parsed: Parsed): Plan<Node> {
    const children = this.loose(parsed.roots.size > 0 ? this.sections(parsed) : parsed.nodes);
    if (parsed.roots.has("doctype") || parsed.roots.has("html")) return (values) => Document(children(values));
    return (values) => {
      const built = children(values);
      return built.length === 1 && built[0] instanceof AnyNode ? built[0] : new Fragment(built);
    };
  }
}

/** Parses the literal parts of a template, and gives a function from the values between them to a node. */
export function planMarkup(literals: readonly string[], custom?: CustomTags): Plan<Node> {
  const source = literals.map((literal, index) => (index > 0 ? holeFor(index - 1) : "") + literal).join("");
  const planner = new Planner(custom);
  const plan = planner.whole(parseTemplate(source, (tag) => custom?.owns(tag) === true));
  const lost = literals.slice(0, -1).findIndex((_, index) => !planner.placed.has(index));
  if (lost < 0) return plan;
  throw new SyntaxError(
    `The value after ${JSON.stringify(literals[lost]?.slice(-30))} stands where HTML ignores it, ` +
      "such as in a repeated attribute, an end tag or an unfinished tag.",
  );
}

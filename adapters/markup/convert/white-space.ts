import { isBlank } from "../parse.js";
import { layoutOf, ownStyles, type OwnStyles } from "./css-layout.js";
import { isSource, type Source, type SourceNode } from "./source-tree.js";

/** Follows a line of text through the elements that it runs through. */
class Line {
  /** Whether a space here would not show. */
  private swallows: boolean;
  /** Removes the space that the line ends with so far. */
  private trim: (() => void) | undefined;

  constructor(isAtStart: boolean) {
    this.swallows = isAtStart;
  }

  addText(nodes: SourceNode[], index: number): void {
    let text = (nodes[index] as string).replace(/[\t\n\f\r ]+/g, " ");
    if (this.swallows && text.startsWith(" ")) text = text.slice(1);
    nodes[index] = text;
    if (text === "") return;
    this.swallows = text.endsWith(" ");
    this.trim = this.swallows ? () => (nodes[index] = text.slice(0, -1)) : undefined;
  }

  addBox(): void {
    this.swallows = false;
    this.trim = undefined;
  }

  end(): void {
    this.trim?.();
    this.trim = undefined;
    this.swallows = true;
  }
}

function flow(nodes: SourceNode[], parent: Source | undefined, line: Line, areItems: boolean, styles: OwnStyles): void {
  for (const [index, node] of nodes.entries()) {
    if (typeof node === "string") line.addText(nodes, index);
    if (!isSource(node)) continue;
    const { outside, inside } = layoutOf(node, parent, styles);
    const isBlock = outside === "block" || (areItems && outside !== "apart");
    if (outside === "inline" && !isBlock) {
      flow(node.children, node, line, false, styles);
      continue;
    }
    if (isBlock) line.end();
    else if (outside === "box") line.addBox();
    if (inside === "verbatim") continue;
    const hasEdges = inside !== "unknown" || (isBlock && node.space === "html");
    const inner = new Line(hasEdges);
    flow(node.children, node, inner, inside === "items", styles);
    if (hasEdges) inner.end();
  }
}

/** Tables, lists of options and the like show no white space, whatever the CSS. */
function dropEmpty(nodes: SourceNode[], parentTag = ""): SourceNode[] {
  const showsNone = /^(html|head|select|optgroup|datalist|colgroup)$/.test(parentTag);
  for (const node of nodes) if (isSource(node)) node.children = dropEmpty(node.children, node.tag);
  return nodes.filter((node) => node !== "" && !(showsNone && isBlank(node)));
}

/** Makes each run of white space one space, and removes those that a browser would not show. It changes the nodes. */
export function dropUnseenSpace(nodes: SourceNode[]): SourceNode[] {
  const line = new Line(true);
  flow(nodes, undefined, line, false, ownStyles(nodes));
  line.end();
  return dropEmpty(nodes);
}

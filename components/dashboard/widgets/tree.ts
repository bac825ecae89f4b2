import {
  type Arrange,
  asTag,
  component,
  type Content,
  type Element,
  type HtmlAttributes,
  type Item,
  type Scope,
} from "../../../core/index.js";
import { a, details, input, label, li, span, summary } from "../../../core/tags/html.js";
import { Menu, MenuList, type ModifiersOf } from "../../index.js";
import { styledWith, TREE_FILES } from "../assets.js";
import { attributeIn } from "../attribute-in.js";
import { byShape } from "../shapes.js";
import { optionKey } from "../values/options.js";
import { currentAmong } from "./tree-current.js";

/** One row of a `Tree`, and those under it. */
export interface TreeNode {
  /** Text, or content such as `[Icon("folder"), "Guides"]`. */
  label: Content;
  /** Makes it a link. */
  href?: string | null | undefined;
  /** Makes it a choice, in a tree that has a `name`. */
  value?: string | number | bigint | null | undefined;
  /** A choice that cannot be changed. */
  disabled?: boolean | undefined;
  /** Unfolds it at first, though nothing in it is current or chosen. */
  open?: boolean | undefined;
  children?: readonly TreeNode[] | null | undefined;
}

type Attributes = HtmlAttributes["div"] &
  Pick<HtmlAttributes["select"], "name" | "value" | "multiple" | "required" | "disabled" | "form">;

/** A node with its place in a list of all, where those under it follow it, up to `end`. */
interface Row extends Omit<TreeNode, "children"> {
  index: number;
  end: number;
  children: Row[];
}

const MAX_LEVELS = 50;

/** A plain object, such as a JSON column gives, would become attributes. */
function isLabel(given: unknown): boolean {
  if (Array.isArray(given)) return given.every((part) => part === undefined || isLabel(part));
  if (typeof given !== "object" || given === null) return given !== undefined;
  return ![Object.prototype, null].includes(Object.getPrototypeOf(given) as object | null);
}

/** Numbers the nodes, and adds each to `all`. */
function rowsOf(nodes: readonly TreeNode[], all: Row[], level = 1): Row[] {
  if (level > MAX_LEVELS && nodes.length > 0)
    throw new TypeError(`Tree() has more than ${MAX_LEVELS} levels. Is a node among its own children?`);
  if (!Array.isArray(nodes) || (nodes as TreeNode[]).some((node) => !isLabel(node?.label)))
    throw new TypeError('Tree() takes a list of nodes, such as [{ label: "Guides", href: "/guides", children: [] }].');
  return (nodes as TreeNode[]).map((node) => {
    const row: Row = { ...node, index: all.length, end: 0, children: [] };
    all.push(row);
    row.children = rowsOf(node.children ?? [], all, level + 1);
    row.end = all.length;
    return row;
  });
}

const isChoice = ({ value }: Row) => value !== undefined && value !== null;

/** Gives a function that tells the rows that a `value` chooses, which may differ from render to render. */
function chosenAmong(all: Row[], value: unknown): (scope: Scope) => Set<Row> {
  const keysOf = (given: unknown) => (given === false ? [] : [given ?? []].flat()).map(optionKey);
  const rowsWith = (keys: string[]) => {
    const chosen = new Set(keys);
    return new Set(all.filter((row) => isChoice(row) && chosen.has(optionKey(row.value))));
  };
  if (typeof value !== "function") {
    const rows = rowsWith(keysOf(value));
    return () => rows;
  }
  // Each row asks, which must not go through all the rows again.
  const rowsFor = byShape(rowsWith);
  return (scope) => rowsFor(keysOf(attributeIn(scope, value)));
}

function arrangeFor(roots: Row[], all: Row[]): Arrange {
  const links = all.filter(({ href }) => href);
  const currentAt = currentAmong(links.map(({ href }) => href as string));

  return (children, self) => {
    const { root, id } = self;
    const hasName = root.getAttribute("name") !== undefined;
    if (!hasName && all.some((row) => isChoice(row) && !row.href))
      throw new TypeError("Tree() needs a `name` to post its choices by, since a node has a `value`.");
    const isMultiple = Boolean(root.getAttribute("multiple"));
    const chosenIn = chosenAmong(hasName ? all : [], root.getAttribute("value"));
    // Each required checkbox would have to be ticked.
    const required = self.takeAttributes("required");
    const shared = [self.takeAttributes("name", "disabled", "form"), !isMultiple && required];
    self.takeAttributes("value", "multiple");

    const holdsCurrent = (row: Row) => (scope: Scope) =>
      [links[currentAt(scope.url)], ...chosenIn(scope)].some(
        // The current link's own branch opens too, as a folder does that one has gone into.
        (one) => one !== undefined && one.index >= row.index && one.index < row.end,
      );

    const controlOf = (row: Row) => {
      if (hasName && isChoice(row)) {
        const own = { value: optionKey(row.value), checked: (scope: Scope) => chosenIn(scope).has(row) };
        const type = isMultiple ? "checkbox" : "radio";
        return label(input({ type }, own, shared, row.disabled && { disabled: true }), span(row.label));
      }
      return row.href ? a({ href: row.href }, span(row.label)) : undefined;
    };

    const item = (row: Row): Content => {
      const control = controlOf(row);
      if (row.children.length === 0) return li(control ?? span(span(row.label)));
      // A summary is a button, and may hold no link or input. So those stand beside it, and name it.
      const controlId = id.map((id) => `${id}-${row.index}`);
      const toggle = control ? summary({ "aria-labelledby": controlId }) : summary(span(row.label));
      const branch = details({ open: row.open || holdsCurrent(row) }, toggle, MenuList(row.children.map(item)));
      return li(control?.with({ id: controlId }), branch);
    };

    const role = hasName && !isMultiple && { role: "radiogroup" };
    return [role, roots.length > 0 && Menu(asTag("div"), MenuList(roots.map(item))), children];
  };
}

/**
 * Nested links or choices that fold. It is open down to the link that best matches the render's `url`. With a `name`,
 * nodes that have a `value` are radio buttons, or checkboxes if it is `multiple`, and it is open down to those chosen.
 * @example Tree([{ label: "Guides", children: [{ label: "Install", href: "/guides/install" }] }])
 * @example Field("Topics", Tree(topics, { name: "topics", multiple: true, value: [3, 8] }))
 * @key Enter, Space: On a branch, folds or unfolds it.
 * @key Down, Up, Home, End: Moves among the rows. Among radio buttons, the arrows choose another.
 * @key Right: Unfolds a branch, or goes into it.
 * @key Left: Folds a branch, or goes to the one above.
 */
export function Tree(
  nodes: readonly TreeNode[],
  ...items: Item<Attributes, ModifiersOf>[]
): Element<Attributes, ModifiersOf> {
  const all: Row[] = [];
  const Root = component<ModifiersOf>("div.bk-tree[role=group]", {
    requires: styledWith(TREE_FILES),
    arrange: arrangeFor(rowsOf(nodes, all), all),
  });
  return Root(items as Item<never, never>);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Tree, { _props: ["nodes"] });

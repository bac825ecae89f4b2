import { type Content, render } from "../../../core/index.js";
import { parseMarkup } from "../parse.js";
import { allItems, valueOf } from "./attribute-items.js";
import { entriesFor, type Entry } from "./catalog.js";
import { areSame, maySubmit } from "./compare.js";
import { type Call, call, evaluate, type Expression, isCall, unchecked } from "./expression.js";
import { loosened } from "./loosen.js";
import { isWritable, plainTag, textIn } from "./plain-tags.js";
import { type Shape, shapeOf, type Surroundings } from "./shapes.js";
import { isSource, readSource, type Source, type SourceNode } from "./source-tree.js";

/** How many levels a trial renders. Each element is then in a bounded number of trials, which keeps time linear. */
const TRIAL_DEPTH = 6;

/** A field compares each loose child with the others, so it is tried only up to this many. */
const MAX_FIELD_CHILDREN = 100;

/** Whether code gives the markup of the element that it stands for. */
function givesSame(code: Call, source: Source): boolean {
  const cut = new Set<Source>();
  try {
    const html = render(evaluate(code, TRIAL_DEPTH - 1, cut) as Content);
    return areSame([source], readSource(parseMarkup(html).nodes), { cut });
  } catch {
    // A component that refuses these children is one more form that does not fit.
    return false;
  }
}

/** The comments on inner elements that have no code of their own. */
function strayNotes(code: Call, source: Source): string[] {
  const written = new Set<Source>();
  const mark = (item: Expression): void => {
    if (!isCall(item)) return;
    if (item.source) written.add(item.source);
    else item.items.forEach(mark);
  };
  code.items.forEach(mark);
  const within = ({ children }: Source): string[] =>
    children.flatMap((child) =>
      isSource(child) && !written.has(child) ? [child.notes ?? [], within(child), child.notesAfter ?? []].flat() : [],
    );
  return within(source);
}

/** Chooses the code for each element, from the innermost out: the shortest form that renders the same markup. */
export class Chooser implements Surroundings {
  private readonly chosen = new Map<Source, Call>();

  /** `staysAsIs` names the elements for which no component may arrange anything. */
  constructor(
    readonly namesIcons: boolean,
    private readonly staysAsIs: (source: Source) => boolean,
  ) {}

  codeOf(source: Source): Call {
    let code = this.chosen.get(source);
    if (!code) {
      for (const child of source.children) if (isSource(child)) this.codeOf(child);
      const component = source.space === "html" && isWritable(source) && (this.component(source) ?? this.link(source));
      code = component || plainTag(source, this.codeOfAll(source.children, source));
      const notes = component ? (source.notes ?? []).concat(strayNotes(code, source)) : source.notes;
      Object.assign(code, { source, notes: notes?.length ? notes : undefined, notesAfter: source.notesAfter });
      this.chosen.set(source, code);
    }
    return code;
  }

  codeOfAll(nodes: readonly SourceNode[], parent?: Source): Expression[] {
    return nodes.map((node) => {
      if (typeof node === "string") return parent ? textIn(parent, node) : node;
      return isSource(node) ? this.codeOf(node) : unchecked("raw", `<!--${node.comment}-->`, "conditional comment");
    });
  }

  /** `MenuLink` and `TabLink` are plain links, under names that say what they are for. */
  private link(source: Source): Call | undefined {
    const { tag, inside, classes, attributes, children } = source;
    const href = attributes.get("href");
    const inMenu = inside.includes(".menu-list");
    if (tag !== "a" || href === undefined || !(inMenu || inside.includes(".tabs"))) return undefined;
    const others = [...attributes].filter(([name]) => name !== "href");
    const items = allItems(source, classes, others, {
      modifiers: inMenu ? "menu-list a" : "tabs li",
      attributes: "html a",
    });
    return call(inMenu ? "MenuLink" : "TabLink", valueOf(source, "href", href), items, this.codeOfAll(children));
  }

  private component(source: Source): Call | undefined {
    const entries = entriesFor(source);
    const isCrowded = source.classes.includes("field") && source.children.length > MAX_FIELD_CHILDREN;
    for (const entry of entries) {
      const shape = (!entry.arranges || !(isCrowded || this.staysAsIs(source))) && shapeOf(entry, source, this, false);
      if (!shape) continue;
      if (!entry.arranges) return this.write(entry, shape, source, shape.children, "asTag");
      const ways = loosened(shape.children, entry.wrappers).filter(
        (children) => !entry.role.startsWith("field") || children.length <= MAX_FIELD_CHILDREN,
      );
      // Some components choose their tag by what they are given.
      const infers =
        source.tag !== entry.tag && entry.attributes?.includes(" a") && /^(a|button|label)$/.test(source.tag);
      for (const children of entry.role ? [...ways, shape.children] : ways) {
        for (const form of infers ? (["inferred", "asTag"] as const) : (["asTag"] as const)) {
          const code = this.write(entry, shape, source, children, form);
          if (givesSame(code, source)) return code;
        }
      }
    }
    const [entry] = entries;
    const shape = entry?.role && shapeOf(entry, source, this, true);
    return shape ? this.write(entry, shape, source, shape.children, "asIs") : undefined;
  }

  private write(
    entry: Entry,
    shape: Shape,
    source: Source,
    children: SourceNode[],
    form: "inferred" | "asTag" | "asIs",
  ) {
    const attributes = new Map(shape.attributes);
    const addsType = entry.role === "input" || (entry.arranges && form !== "asIs" && maySubmit(source));
    if (addsType && !attributes.has("type")) attributes.set("type", null);
    if (entry.role === "input" && attributes.get("type") === "text") attributes.delete("type");
    const takes = form === "asIs" ? { ...entry, sizesMembers: false } : entry;
    const items = allItems(shape.owner, shape.classes, attributes, takes);
    const retags = source.tag !== entry.tag && !shape.hasTag && form !== "inferred";
    const before = [...(form === "asIs" ? [call("asIs")] : []), ...(retags ? [call("asTag", source.tag)] : [])];
    const content = this.codeOfAll(children, source);
    return call(entry.name as "", shape.lead, before, items, shape.parts, content);
  }
}

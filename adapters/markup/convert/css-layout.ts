import { holdsCode, holdsRawText, isBlockTag, isUnseenTag } from "../tag-kinds.js";
import { elementsIn, fits, type Source, type SourceNode } from "./source-tree.js";

/** How an element is laid out, as far as white space cares. */
export interface Layout {
  /** `apart` is for what may be hidden or out of the flow, and `box` for all that takes room within a line. */
  outside: "block" | "inline" | "box" | "apart";
  /** In `items`, such as flex items, each child is a block. `unknown` may or may not start a line. */
  inside: "lines" | "items" | "unknown" | "verbatim";
}

// What Bulma's stylesheet sets at every width of the screen.
const FLEX_BLOCK =
  /^(buttons|tags|checkboxes|radios|file(-label|-icon)?|card-(header(-title|-icon)?|footer(-item)?)|message-header|modal-card(-head|-foot)?|navbar-(brand|tabs)|pagination(-list)?|panel-(tabs|block)|tabs|hero|level(-item|-left|-right)?|media|skeleton-lines|grid)$/;
const FLEX_BOX = /^(button|icon|icon-text|tag|dropdown|file-cta|pagination-(previous|next|link|ellipsis))$/;
const BLOCK = /^(box|image|loader|progress|textarea|label|help|card-image|column|dropdown-item|navbar-(item|link))$/;
const BOX = /^(select|radio|checkbox|delete|panel-icon|file-name)$/;
const APART = /^(modal|modal-close|dropdown-menu|navbar-(menu|dropdown|divider)|hero-video)$/;

const BOX_TAG =
  /^(audio|button|canvas|embed|iframe|img|input|meter|noscript|object|progress|q|ruby|r[pt]|select|video|wbr)$/;
const MAY_LEAVE_FLOW = /^is-(hidden|display-none|sr-only|pulled|float|overlay|position-(absolute|fixed))/;
const SETS_DISPLAY =
  /^is-(display-)?(block|flex|inline|inline-block|inline-flex|grid)(-(mobile|tablet|touch|desktop|widescreen|fullhd)(-only)?)?$/;
const KEEPS_SPACE = /white-space(-collapse)?\s*:\s*(pre|break-spaces)/i;
const MOVES = /(^|[\s;])(display\s*:|float\s*:|position\s*:\s*(absolute|fixed))/i;
const MAY_INLINE = /(^|[\s;])display\s*:(?!\s*(none|block|flex|grid))/i;

const IN_DOUBT: Layout = { outside: "box", inside: "unknown" };

/** The tags, `.classes` and `#ids` to which the page's own CSS may give another layout. */
export interface OwnStyles {
  moved: Set<string>;
  inlined: Set<string>;
  verbatim: Set<string>;
}

/** Reads the `style` elements roughly: a rule counts for everything named in the last step of its selectors. */
export function ownStyles(nodes: readonly SourceNode[]): OwnStyles {
  const styles: OwnStyles = { moved: new Set(), inlined: new Set(), verbatim: new Set() };
  const sheets = elementsIn(nodes).flatMap((source) => (source.tag === "style" ? source.children : []));
  for (const rule of sheets.flatMap((css) => (typeof css === "string" ? css.split("}") : []))) {
    const [declarations = "", selectors = ""] = rule.split("{").reverse();
    const tests = [
      [KEEPS_SPACE, styles.verbatim],
      [MAY_INLINE, styles.inlined],
      [MOVES, styles.moved],
    ] as const;
    const into = tests.find(([pattern]) => pattern.test(declarations))?.[1];
    if (!into) continue;
    for (const selector of selectors.split(",")) {
      const last =
        selector
          .trim()
          .split(/[\s>+~]/)
          .at(-1) ?? "";
      for (const name of last.match(/[.#][\w-]+/g) ?? [/^\w*/.exec(last)?.[0]?.toLowerCase() || "*"]) into.add(name);
    }
  }
  return styles;
}

function isNamedIn(names: Set<string>, { tag, classes, attributes }: Source): boolean {
  if (names.size === 0) return false;
  return ["*", tag, `#${attributes.get("id")}`, ...classes.map((name) => `.${name}`)].some((name) => names.has(name));
}

function usualLayout(source: Source, parent: Source | undefined): Layout {
  const { tag, classes, inside } = source;
  const has = (pattern: RegExp) => classes.some((name) => pattern.test(name));
  const inList = inside.includes(".tabs") || inside.includes(".breadcrumb");
  const isRow = has(FLEX_BLOCK) || (fits(source, ".field") && has(/^(has-addons|is-grouped)$/));
  const isInInput = fits(parent, ".control") && fits(source, ".icon") && has(/^is-(left|right)$/);
  const isPlaced = isInInput && parent?.classes.some((name) => classes.includes(name.replace("has-icons-", "is-")));

  if (fits(source, ".navbar-burger")) return { outside: "box", inside: "items" };
  if (tag === "dialog" || (fits(parent, ".notification") && fits(source, ".delete")))
    return { outside: "apart", inside: "lines" };
  if (has(APART)) return isBlockTag(tag) ? { outside: "apart", inside: "lines" } : IN_DOUBT;
  if (tag === "li" && inside.includes(".tabs")) return { outside: "block", inside: "lines" };
  if (isRow || (inList && /^(ul|a)$/.test(tag)) || fits(source, "div.icon-text"))
    return { outside: "block", inside: "items" };
  if (has(FLEX_BOX)) return { outside: isPlaced ? "apart" : "box", inside: "items" };
  if (has(BOX)) return { outside: "box", inside: "lines" };
  const isBlock =
    isBlockTag(tag) ||
    has(BLOCK) ||
    (tag === "img" && fits(parent, ".image")) ||
    (tag === "a" && inside.includes(".menu-list"));
  if (isBlock || tag === "br") return { outside: "block", inside: "lines" };
  if (/^(button|select)$/.test(tag)) return { outside: "box", inside: "lines" };
  return { outside: BOX_TAG.test(tag) || tag.includes("-") ? "box" : "inline", inside: "unknown" };
}

/** How an element is laid out. Where that is in doubt, the answer is one that keeps white space. */
export function layoutOf(source: Source, parent: Source | undefined, styles: OwnStyles): Layout {
  const { tag, space, attributes, classes } = source;
  const style = attributes.get("style") ?? "";
  if (space !== "html") {
    const isVerbatim = holdsCode(source) || attributes.get("xml:space") === "preserve" || KEEPS_SPACE.test(style);
    const holdsText = /^(text|tspan|textPath|a|foreignObject|mtext|ms)$/.test(tag);
    return { outside: "box", inside: isVerbatim ? "verbatim" : holdsText ? "unknown" : "items" };
  }
  const usual: Layout = isUnseenTag(tag) ? { outside: "apart", inside: "lines" } : usualLayout(source, parent);
  if (/^(pre|listing|textarea)$/.test(tag) || holdsRawText(source))
    return { outside: usual.outside === "inline" ? "box" : usual.outside, inside: "verbatim" };
  if (KEEPS_SPACE.test(style) || isNamedIn(styles.verbatim, source)) return { outside: "box", inside: "verbatim" };
  if (/^(html|head|body)$/.test(tag) || isUnseenTag(tag)) return usual;

  const displays = classes.filter((name) => SETS_DISPLAY.test(name));
  if (MAY_INLINE.test(style) || isNamedIn(styles.inlined, source) || displays.some((name) => name.includes("inline")))
    return IN_DOUBT;
  const isBlock = usual.outside === "block" || (usual.outside === "apart" && isBlockTag(tag));
  if (displays.length > 0 || MOVES.test(style) || isNamedIn(styles.moved, source)) {
    return isBlock ? { outside: "apart", inside: displays.join() === "is-flex" ? "items" : "lines" } : IN_DOUBT;
  }
  if (tag === "input" && attributes.get("type") === "hidden") return { outside: "apart", inside: "lines" };
  const mayLeave =
    attributes.has("hidden") || attributes.has("popover") || classes.some((name) => MAY_LEAVE_FLOW.test(name));
  return mayLeave ? { outside: isBlock ? "apart" : "box", inside: usual.inside } : usual;
}

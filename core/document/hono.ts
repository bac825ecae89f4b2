/*
 * The assets of nodes in Hono's JSX and its `html` tag. Each node's markup starts with a block of its assets, between
 * two comments, so it is whole as it is. Hono then calls back with the page, and the blocks become one, in the head.
 */
import { render } from "../render/render.js";
import type { Content } from "../tree/items.js";
import { Node } from "../tree/node.js";
import type { Entry, HeadState } from "./head-state.js";
import { Headless } from "./headless.js";

interface Block extends Pick<HeadState, "localAssets" | "trimmed"> {
  entries: Entry[];
  /** Whether the markup has classes, and so needs Bulma. */
  isStyled: boolean;
  markup: string;
}

const MAX_BLOCKS = 1000;
const BLOCK = /<!--bk (\w+)-->.*?<!--\/bk \1-->/gs;

/** By random names. A page's text is only ever removed, so a comment that imitates a block can bring in nothing. */
const blocks = new Map<string, Block>();
const blocksByContent = new Map<string, Block>();
const finished = new WeakMap<object, string>();
let pageAssets: Content;

/** What a page with styled nodes gets, as a `Document` would. */
export function setPageAssets(assets: Content): void {
  pageAssets = assets;
}

const randomName = () => Math.random().toString(36).slice(2);
const tagsOf = (headless: Headless) => headless.assets.map((entry) => headless.markupOf(entry, {})).join("");

function blockOf(headless: Headless, isStyled: boolean): string {
  const { assets: entries, head } = headless;
  const { localAssets, trimmed } = head;
  if (entries.length === 0 && !isStyled && localAssets === undefined) return "";
  const identities = entries.map(({ identity }) => (typeof identity === "string" ? identity : Math.random()));
  const content = JSON.stringify([identities, isStyled, localAssets, trimmed?.script]);
  const known = blocksByContent.get(content);
  if (known) return known.markup;

  if (blocks.size >= MAX_BLOCKS)
    for (const map of [blocks, blocksByContent]) map.delete(map.keys().next().value as string);
  const name = randomName();
  const block = {
    entries,
    isStyled,
    localAssets,
    trimmed,
    markup: `<!--bk ${name}-->${tagsOf(headless)}<!--/bk ${name}-->`,
  };
  blocks.set(name, block);
  blocksByContent.set(content, block);
  return block.markup;
}

function renderForHono(node: Node): string {
  const headless = new Headless();
  // Each node is a render of its own, which knows nothing of the others' ids.
  const html = render([headless.start(`bk-${randomName().slice(0, 7)}-`), node]);
  if (html.startsWith("<!DOCTYPE")) return html;
  // Mere text may stand in an attribute of the `html` tag.
  const safe = html.includes("<") ? html : html.replaceAll('"', "&quot;").replaceAll("'", "&#39;");
  return blockOf(headless, / class="/.test(html)) + safe;
}

/** In the head before the app's own styles and scripts, or else as early as a page allows. -1 if this is no page. */
function placeForAssets(html: string): number {
  const end = html.search(/<\/head>|<body[\s>]/i);
  const first = html.slice(0, Math.max(end, 0)).search(/<(link|style|script|noscript)[\s>]/i);
  return first < 0 ? end : first;
}

function gatherAssets({ buffer }: { buffer?: [string] }): void {
  // Hono calls once for each node.
  if (!buffer || finished.get(buffer) === buffer[0]) return;
  const found = new Set<Block>();
  const html = String(buffer[0]).replace(BLOCK, (text, name: string) => {
    const block = blocks.get(name);
    return block && found.add(block) ? "" : text;
  });
  if (found.size === 0) return void finished.set(buffer, buffer[0]);

  const place = placeForAssets(html);
  const isStyled = [...found].some((block) => block.isStyled);
  const headless = new Headless();
  const { head } = headless;
  if (isStyled && place >= 0) render([headless.start(), pageAssets]);
  if (/<link[^>]+href=["']?[^"'\s>]*bulma(?!kit)/i.test(html)) head.entries.delete("bulma");
  for (const { entries, localAssets, trimmed } of found) {
    for (const entry of entries) head.entries.set(entry.key, entry);
    if (localAssets !== undefined) Object.assign(head, { localAssets, trimmed });
  }
  // What is no page may yet be put into a layout, so it gets a block again.
  if (place < 0) buffer[0] = blockOf(headless, isStyled) + html;
  else {
    head.markup = [html];
    buffer[0] = html.slice(0, place) + tagsOf(headless) + html.slice(place);
  }
  finished.set(buffer, buffer[0]);
}

/** The node that Hono has just asked about. It reads the text next, and so can be told from any other reader. */
let asked: unknown;

const FOR_HONO = {
  callbacks: [gatherAssets],
  get isEscaped(): boolean {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- It is only compared.
    asked = this;
    return true;
  },
  toString(this: Node): string {
    const isHonos = asked === this;
    asked = undefined;
    return isHonos ? renderForHono(this) : render(this);
  },
};

/** Each module that makes assets or ids calls this, so a bundle with none of them leaves it out. */
export function supportHono(): void {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(FOR_HONO)))
    Object.defineProperty(Node.prototype, name, { ...member, enumerable: false });
}

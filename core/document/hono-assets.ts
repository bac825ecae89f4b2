/*
 * The assets of nodes in Hono's JSX and its `html` tag. Each node's markup starts with a block of its assets, between
 * two comments, so it is whole as it is. Hono then calls back with the page, and the blocks become one, in the head.
 */
import { render } from "../render/render.js";
import type { Content } from "../tree/items.js";
import type { Entry, HeadState } from "./head-state.js";
import { Headless } from "./headless.js";

type Address = Pick<HeadState, "localAssets" | "trimmed">;

interface Block extends Address {
  entries: Entry[];
  /** Whether the markup has classes, and so needs Bulma. */
  isStyled: boolean;
  markup: string;
}

const MAX_BLOCKS = 1000;
const BLOCK = /<!--bk (\w+)-->.*?<!--\/bk \1-->/gs;
const OWN_BULMA = /<link[^>]+href=["']?[^"'\s>]*bulma(?!kit)/i;

/** By random names. A page's text is only ever removed, so a comment that imitates a block can bring in nothing. */
const blocks = new Map<string, Block>();
const blocksByContent = new Map<string, Block>();
const finished = new WeakMap<object, string>();
let pageAssets: Content;

/** Hono does not tell a later part of a stream which page it is for. */
let latestAddress: Address | undefined;

export const randomName = () => Math.random().toString(36).slice(2);

/** What a page with styled nodes gets, as a `Document` would. */
export function setPageAssets(assets: Content): void {
  pageAssets = assets;
}

const tagsOf = (headless: Headless) => headless.assets.map((entry) => headless.markupOf(entry, {})).join("");

/** The block for what was gathered. */
export function blockOf(gathered: Headless, isStyled: boolean): string {
  const { assets: entries, head } = gathered;
  const { localAssets, trimmed } = head;
  if (localAssets !== undefined) latestAddress = { localAssets, trimmed };
  else if (entries.length === 0 && !isStyled) return "";
  const identities = entries.map(({ identity }) => (typeof identity === "string" ? identity : randomName()));
  const content = JSON.stringify([identities, isStyled, localAssets, trimmed?.script]);
  const known = blocksByContent.get(content);
  if (known) return known.markup;

  if (blocks.size >= MAX_BLOCKS)
    for (const map of [blocks, blocksByContent]) map.delete(map.keys().next().value as string);
  const name = randomName();
  // Hono may not call back for a page whose only node is in its head. So there, `LocalAssets` styles the page itself.
  if (localAssets !== undefined && !isStyled) render([gathered.start(), pageAssets]);
  const markup = `<!--bk ${name}-->${tagsOf(gathered)}<!--/bk ${name}-->`;
  const block = { entries, isStyled, localAssets, trimmed, markup };
  blocks.set(name, block);
  blocksByContent.set(content, block);
  return markup;
}

/** In the head before the app's own styles and scripts, or else as early as a page allows. -1 if this is no page. */
function placeForAssets(html: string): number {
  const end = html.search(/<\/head>|<body[\s>]/i);
  const first = html.slice(0, Math.max(end, 0)).search(/<(link|style|script|noscript)[\s>]/i);
  return first < 0 ? end : first;
}

function merged(found: Block[], html: string, withPageAssets: boolean): Headless {
  const headless = new Headless();
  const { head } = headless;
  if (withPageAssets) render([headless.start(), pageAssets]);
  if (OWN_BULMA.test(html)) head.entries.delete("bulma");
  if (html.startsWith("<template data-hono-target")) Object.assign(head, latestAddress);
  for (const { entries, localAssets, trimmed } of found) {
    for (const entry of entries) head.entries.set(entry.key, entry);
    if (localAssets !== undefined) Object.assign(head, { localAssets, trimmed });
  }
  return headless;
}

function withAssets(html: string, found: Block[]): string {
  const place = placeForAssets(html);
  const isStyled = found.some((block) => block.isStyled);
  // What is no page may yet be put into one, so it gets a block again.
  if (place < 0) return blockOf(merged(found, html, false), isStyled) + html;
  const page = merged(found, html, isStyled || found.some(({ localAssets }) => localAssets !== undefined));
  page.head.markup = [html];
  return html.slice(0, place) + tagsOf(page) + html.slice(place);
}

/** Hono calls it once for each node, with the text of all that it has rendered together. */
export function gatherAssets({ buffer }: { buffer?: [string] }): void {
  if (!buffer || finished.get(buffer) === buffer[0]) return;
  const found = new Set<Block>();
  const html = String(buffer[0]).replace(BLOCK, (text, name: string) => {
    const block = blocks.get(name);
    return block && found.add(block) ? "" : text;
  });
  if (found.size > 0) buffer[0] = withAssets(html, [...found]);
  finished.set(buffer, buffer[0]);
}

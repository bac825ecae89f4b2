import { type Content, el, render, renderAsync, type RenderOptions } from "../../core/index.js";
import type { Chosen } from "./toolbar.js";

const REFERENCES =
  /^(id|for|form|list|headers|popovertarget|commandfor|aria-(controls|labelledby|describedby|details|errormessage|owns|activedescendant))$/;

// Bulma's `.tag`, `.content` and others also match the classes of Storybook's syntax highlighter.
const DOCS_CSS = `
  .token.tag, .token.title, .token.content, .token.number, .token.label { all: unset }
  .prismjs pre, pre.prismjs { color: inherit }
  .sbdocs-content { color-scheme: light }
  .bk-story { contain: layout; margin: -8px; padding: 16px; border-radius: 4px }
  .bk-html { margin-top: 20px; font-size: 12px }
  .bk-html summary { cursor: pointer; font-weight: 700 }
  .bk-html pre { max-height: 24rem; white-space: pre-wrap; overflow-wrap: anywhere }
`;

let frames = 0;

/** A docs page shows many stories, and may show one twice, so their ids and group names must be told apart. */
function separate(root: HTMLElement, suffix: string): void {
  const ids = new Set([...root.querySelectorAll("[id]")].map(({ id }) => id));
  const rename = (id: string) => (ids.has(id) ? id + suffix : id);
  for (const element of root.querySelectorAll("*")) {
    for (const attribute of element.attributes) {
      const { name, value } = attribute;
      if (REFERENCES.test(name)) attribute.value = value.replace(/\S+/g, rename);
      else if (name === "name" && element.matches("details, [type=radio]")) attribute.value += suffix;
      else attribute.value = value.replace(/(?<=^#|url\(#)[^)]+/, rename);
    }
  }
}

/** Puts a copy of a story in a frame that has its theme and holds fixed elements in. */
export function frameForDocs(body: HTMLElement, { theme, root }: Chosen): HTMLElement {
  if (frames++ === 0) document.head.append(Object.assign(document.createElement("style"), { textContent: DOCS_CSS }));
  const frame = Object.assign(document.createElement("div"), root);
  frame.className = `bk-story theme-${theme}`;
  frame.append(...body.cloneNode(true).childNodes);
  separate(frame, `-${frames}`);
  return frame;
}

/** Lists a story's HTML, indented if the content can be rendered a second time. */
export async function htmlListing(
  content: Content,
  options: RenderOptions | undefined,
  body: HTMLElement,
): Promise<DocumentFragment> {
  const html = await renderAsync(content, { ...options, pretty: true }).catch(() => body.innerHTML);
  const listing = el("details.bk-html", el("summary", "HTML"), el("pre[tabindex=0]", html));
  return document.createRange().createContextualFragment(render(listing));
}

import { type Content, el, render, renderAsync, type RenderOptions } from "../../core/index.js";
import { copyRoot } from "./roots.js";
import { withoutMarks } from "./slot.js";
import { confine } from "./story-styles.js";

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

/** A docs page shows many stories, and may show one twice. An id that the page has already is made another. */
function separateIds(frame: HTMLElement, suffix: string): void {
  const ids = new Set([...frame.querySelectorAll("[id]")].map(({ id }) => id));
  const rename = (id: string) => (ids.has(id) && document.getElementById(id) ? id + suffix : id);
  for (const element of frame.querySelectorAll("*")) {
    for (const attribute of element.attributes) {
      const { name, value } = attribute;
      const renamed = value.replace(REFERENCES.test(name) ? /\S+/g : /(?<=^#|url\(#)[^)]+/, rename);
      if (renamed !== value) attribute.value = renamed;
    }
  }
}

/** Radios with one name would be one group across stories, and so would `details`. */
function separateGroups(frame: HTMLElement, suffix: string): void {
  for (const member of frame.querySelectorAll<HTMLInputElement>(":is(details, [type=radio])[name]"))
    if (!member.name.endsWith(suffix)) member.name += suffix;
}

function setTheme(frame: HTMLElement, theme = "system"): void {
  const isDark = theme === "system" ? matchMedia("(prefers-color-scheme: dark)").matches : theme === "dark";
  // Bulma's dark theme is the light one with some variables changed, and a story's colours must reach them all.
  frame.dataset.theme = "light";
  frame.classList.toggle("theme-dark", isDark);
  frame.classList.toggle("theme-light", !isDark);
  for (const button of frame.querySelectorAll<HTMLElement>("[data-bk-frame-theme]")) {
    const isPressed = button.dataset.bkFrameTheme === theme;
    button.ariaPressed = `${isPressed}`;
    for (const name of ["is-link", "is-selected"]) button.classList.toggle(name, isPressed);
  }
}

/** The kit's script would switch the whole docs page, so a `ThemeSwitch` is hidden from it, and switches its frame. */
function adoptThemeSwitches(frame: HTMLElement): void {
  for (const button of frame.querySelectorAll<HTMLElement>("[data-bk-theme]")) {
    const { bkTheme } = button.dataset;
    delete button.dataset.bkTheme;
    button.dataset.bkFrameTheme = bkTheme;
    button.addEventListener("click", () => setTheme(frame, bkTheme));
  }
}

/**
 * Shows a story in a frame that stands for its page: it has the page's theme, language and styles, and holds fixed
 * elements in. `start` runs once the frame is in the canvas.
 */
export function showInFrame(
  page: Document,
  styles: Element[],
  canvas: HTMLElement,
  start: (frame: HTMLElement) => void,
) {
  if (frames++ === 0) document.head.append(Object.assign(document.createElement("style"), { textContent: DOCS_CSS }));
  const [frame, suffix] = [document.createElement("div"), `-${frames}`];
  const { theme } = page.documentElement.dataset;
  frame.className = "bk-story";
  for (const root of [page.documentElement, page.body]) copyRoot(root, frame);
  setTheme(frame, theme);
  frame.append(...page.body.childNodes);
  canvas.replaceChildren();
  separateIds(frame, suffix);
  separateGroups(frame, suffix);
  canvas.dataset.bkCanvas = `${frames}`;
  canvas.append(frame);
  start(frame);
  // After the start, since mounting puts back the markup as it was written.
  separateGroups(frame, suffix);
  adoptThemeSwitches(frame);
  setTheme(frame, theme);
  for (const sheet of [...styles, ...frame.querySelectorAll("style, link")]) confine(sheet, canvas);
}

/** Lists a story's HTML, indented if the content can be rendered a second time. */
export async function htmlListing(
  content: Content,
  options: RenderOptions | undefined,
  body: HTMLElement,
): Promise<DocumentFragment> {
  const html = await renderAsync(content, { ...options, pretty: true }).catch(() => body.innerHTML);
  const listing = el("details.bk-html", el("summary", "HTML"), el("pre[tabindex=0]", withoutMarks(html)));
  return document.createRange().createContextualFragment(render(listing));
}

import type { RenderContext, WebRenderer } from "storybook/internal/types";
import { simulatePageLoad } from "storybook/preview-api";
import { Document } from "../../components/index.js";
import { type Content, LocalAssets, renderAsync, type RenderOptions } from "../../core/index.js";
import { addAssets } from "../browser/add-assets.js";
import { mount, type Mounted } from "../browser/index.js";
import { ASSETS_PATH } from "./assets-path.js";
import { frameForDocs, htmlListing } from "./docs.js";

/** The theme switch in the toolbar. */
export const globalTypes = {
  theme: {
    description: "Bulma's theme",
    toolbar: {
      icon: "contrast",
      dynamicTitle: true,
      items: [
        { value: "light", title: "Light" },
        { value: "dark", title: "Dark" },
      ],
    },
  },
};

/** Light at first, whatever the system prefers, since that is what Storybook's own pages are. */
export const initialGlobals = { theme: "light" };

/** "Show code" shows the story as written. The HTML is listed below each story. */
export const parameters = { docs: { source: { type: "code", language: "ts" } } };

const views = new WeakMap<HTMLElement, Mounted>();
let undoRoots = (): void => {};

/** Gives the preview's `html` and `body` what the story's page has on them, until the next story. */
function copyRoots(page: globalThis.Document): void {
  const undo = (["documentElement", "body"] as const).flatMap((root) => {
    const target = document[root];
    const classes = [...page[root].classList].filter((name) => !target.classList.contains(name));
    const attributes = [...page[root].attributes].filter(({ name }) => name !== "class");
    const before = attributes.map(({ name }) => [name, target.getAttribute(name)] as const);
    target.classList.add(...classes);
    for (const { name, value } of attributes) target.setAttribute(name, value);
    return () => {
      target.classList.remove(...classes);
      for (const [name, value] of before) {
        if (value === null) target.removeAttribute(name);
        else target.setAttribute(name, value);
      }
    };
  });
  undoRoots = () => undo.splice(0).forEach((step) => step());
}

/** A link or a form would take the preview away from the story. */
function stayOnStory(event: Event): void {
  const { target } = event;
  if (!(target instanceof Element) || !target.closest("[data-bk-story]")) return;
  const leaves =
    event instanceof SubmitEvent
      ? (event.submitter?.getAttribute("formmethod") ?? target.getAttribute("method")) !== "dialog"
      : target.closest("a[href]:not([target=_blank])");
  if (leaves) event.preventDefault();
}

/** Shows a story. A string is HTML and a DOM node is itself, as in any HTML Storybook; anything else is content. */
export async function renderToCanvas(
  { storyFn, storyContext, showMain }: RenderContext<WebRenderer>,
  canvas: HTMLElement,
): Promise<() => void> {
  const result: unknown = storyFn();
  const theme = String(storyContext.globals.theme ?? "light");
  const inDocs = storyContext.viewMode === "docs";
  undoRoots();
  delete canvas.dataset.bkStory;
  views.get(canvas)?.unmount();
  const applyTheme = () => (document.documentElement.dataset.theme = inDocs ? "light" : theme);
  applyTheme();

  if (result instanceof globalThis.Node) {
    if (canvas.firstChild !== result) canvas.replaceChildren(result);
  } else if (typeof result === "string") canvas.innerHTML = result;
  else {
    const { live, ...options } = (storyContext.parameters.bulmakit ?? {}) as RenderOptions & { live?: boolean };
    const html = await renderAsync(Document(LocalAssets(ASSETS_PATH), result as Content), options);
    const page = new DOMParser().parseFromString(html, "text/html");
    await addAssets(page.head);
    // The kit's script restores the choice of a `ThemeSwitch` as it loads, but here the toolbar decides.
    applyTheme();
    if (inDocs)
      canvas.replaceChildren(frameForDocs(page.body, theme), await htmlListing(result as Content, options, page.body));
    else {
      copyRoots(page);
      canvas.replaceChildren(...page.body.childNodes);
    }
    if (live) views.set(canvas, mount(inDocs ? (canvas.firstElementChild as Element) : canvas, result as Content));
    // On the window, so that the story's own handlers see the event first.
    addEventListener("click", stayOnStory);
    addEventListener("submit", stayOnStory);
    canvas.dataset.bkStory = "";
  }
  showMain();
  simulatePageLoad(canvas);
  return () => views.get(canvas)?.unmount();
}

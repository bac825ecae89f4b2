import type { RenderContext, WebRenderer } from "storybook/internal/types";
import { emitTransformCode, simulatePageLoad } from "storybook/preview-api";
import { Document } from "../../components/index.js";
import { type Content, Html, LocalAssets, renderAsync, type RenderOptions } from "../../core/index.js";
import { mount } from "../browser/index.js";
import { ASSETS_PATH } from "./assets-path.js";
import { isPlainHtml } from "./decorators.js";
import { htmlListing, showInFrame } from "./docs.js";
import { withDomWrappers } from "./dom-wrapper.js";
import { embeddable, isPromise } from "./embed.js";
import { keepingFocus } from "./focus.js";
import { handleNavigation } from "./navigation.js";
import { copyRoots } from "./roots.js";
import { withoutMarks } from "./slot.js";
import { loadHead } from "./story-styles.js";
import { chosenIn, SWITCHES } from "./toolbar.js";

export { applyDecorators } from "./decorators.js";

/** The switches in the toolbar. */
export const globalTypes = SWITCHES;

/** Light at first, whatever the system prefers, since that is what Storybook's own pages are. */
export const initialGlobals = { theme: "light", language: "en", direction: "auto" };

/** "Show code" shows the story as written. The HTML is listed below each story. */
export const parameters = { docs: { source: { type: "code", language: "ts" } } };

/** No menu has a link to it, and tables work at it. */
const FIRST_URL = "/story";

type Context = RenderContext<WebRenderer>;

interface CanvasState {
  /** Where the story has been taken. It stays there while its controls or the toolbar change. */
  place?: { id: string; url: string } | undefined;
  /** Counts the renders, so that a slow one does not replace a later one. */
  renders: number;
  /** Takes away what the story that is showing has done. */
  undo: (() => void)[];
}

const states = new WeakMap<HTMLElement, CanvasState>();

function clear({ undo }: CanvasState): void {
  for (const step of undo.splice(0).reverse()) step();
}

/** A `ThemeSwitch` stores its choice, which the kit's script would apply to the stories in other frames. */
function ignoreStoredTheme(event: StorageEvent): void {
  if (event.key === "bk-theme") event.stopImmediatePropagation();
}

/** Storybook's dynamic source without decorators calls the story itself, and knows only text and DOM nodes. */
async function emitUndecoratedSource({ storyContext }: Context, options: RenderOptions): Promise<void> {
  const { parameters, originalStoryFn, args } = storyContext;
  const { source } = (parameters.docs ?? {}) as { source?: { type?: string; excludeDecorators?: boolean } };
  if (source?.type !== "dynamic" || !source.excludeDecorators) return;
  const content = originalStoryFn(args, storyContext) as Content;
  if (!isPlainHtml(content))
    await emitTransformCode(await renderAsync(content, { ...options, pretty: true }), storyContext);
}

/** Returns false if a later render has taken its place. */
async function showContent(context: Context, canvas: HTMLElement, state: CanvasState, result: Content) {
  const { id, globals, parameters, viewMode } = context.storyContext;
  const [chosen, inDocs, turn] = [chosenIn(globals), viewMode === "docs", state.renders];
  const { live, ...given } = (parameters.bulmakit ?? {}) as RenderOptions & { live?: boolean };
  const url = state.place && state.place.id === id ? state.place.url : String(given.url ?? FIRST_URL);
  const options = { ...given, url };
  // Awaited first, since it may be a `Document`, which only a direct child can be.
  const settled = (isPromise(result) ? await result : result) as Content;
  const story = live ? embeddable(settled) : settled;
  const content = chosen.translate(story);

  const root = Html(chosen.root, { "data-theme": chosen.theme });
  const [whole, putWrappers] = withDomWrappers(chosen.translate(Document(LocalAssets(ASSETS_PATH), root, story)));
  const page = new DOMParser().parseFromString(withoutMarks(await renderAsync(whole, options)), "text/html");
  const listing = inDocs && (await htmlListing(content, options, page.body));
  if (turn !== state.renders) return false;
  const styles = await loadHead(page.head);
  const removeStyles = () => styles.forEach((element) => element.remove());
  if (turn !== state.renders) return (removeStyles(), false);

  const start = (target: HTMLElement) => {
    const view = live && mount(target, content, { _renderOptions: { url } });
    if (view) state.undo.push(() => view.unmount());
  };
  keepingFocus(canvas, () => {
    clear(state);
    // Storybook leaves the last story in a hidden canvas, where its ids and its open dialog would upset a docs page.
    state.undo.push(removeStyles, () => canvas.replaceChildren());
    putWrappers(page.body);
    if (listing) {
      // The kit's script restores the choice of a `ThemeSwitch` as it loads, but here the toolbar decides.
      document.documentElement.dataset.theme = "light";
      showInFrame(page, styles, canvas, start);
      canvas.append(listing);
    } else {
      state.undo.push(copyRoots(page, chosen.theme));
      canvas.replaceChildren(...page.body.childNodes);
      start(canvas);
    }
  });
  handleNavigation(canvas, {
    url,
    showAt(url) {
      state.place = { id, url };
      renderToCanvas({ ...context, forceRemount: false }, canvas).catch(context.showException);
    },
  });
  await emitUndecoratedSource(context, options);
  return true;
}

/** Shows a story. A string is HTML and a DOM node is itself, as in any HTML Storybook; anything else is content. */
export async function renderToCanvas(context: RenderContext<WebRenderer>, canvas: HTMLElement): Promise<() => void> {
  const { storyFn, storyContext, showMain, forceRemount } = context;
  const result: unknown = storyFn();
  const state = states.get(canvas) ?? { renders: 0, undo: [] };
  const teardown = () => {
    state.renders++;
    clear(state);
  };
  states.set(canvas, state);
  state.renders++;
  if (forceRemount) state.place = undefined;
  addEventListener("storage", ignoreStoredTheme);

  const inDocs = storyContext.viewMode === "docs";
  if (isPlainHtml(result)) clear(state);
  if (inDocs || state.undo.length === 0)
    document.documentElement.dataset.theme = inDocs ? "light" : chosenIn(storyContext.globals).theme;
  if (isPlainHtml(result)) {
    handleNavigation(canvas);
    if (typeof result === "string") canvas.innerHTML = result;
    else if (canvas.firstChild !== result) canvas.replaceChildren(result);
  } else if (!(await showContent(context, canvas, state, result as Content))) return teardown;
  showMain();
  simulatePageLoad(canvas);
  return teardown;
}

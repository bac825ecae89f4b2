// A link or a form would take the preview away from the story. Those that only read show it again at their address.

/** Stands for the story's own site. */
const ORIGIN = "http://story.invalid";

interface Shown {
  url: string;
  showAt(url: string): void;
}

const stories = new WeakMap<EventTarget, Shown>();

/** Where a form leads, or `null` if it posts. */
function submitted({ target, submitter }: SubmitEvent, from: URL): URL | null | undefined {
  const form = target as HTMLFormElement;
  const setting = (name: string) => submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? "";
  const method = setting("method").toLowerCase();
  if (method === "dialog") return undefined;
  if (method === "post" || !URL.canParse(setting("action"), from)) return null;
  const to = new URL(setting("action"), from);
  const entries = [...(new FormData(form, submitter) as unknown as Iterable<[string, string | File]>)];
  to.search = new URLSearchParams(
    entries.map(([name, value]) => [name, typeof value === "string" ? value : value.name]),
  ).toString();
  return to;
}

/** Where a link leads, or `null` if that is no page. */
function followed({ target }: Event, from: URL): URL | null | undefined {
  const link = (target as Element).closest("a[href]:not([target=_blank])");
  const href = link?.getAttribute("href") ?? "";
  if (!link) return undefined;
  return link.hasAttribute("download") || href.startsWith("#") || !URL.canParse(href, from)
    ? null
    : new URL(href, from);
}

function navigate(event: Event): void {
  // The path is the one that the event took, even if a handler has removed its target since.
  const [shown] = event.composedPath().flatMap((target) => stories.get(target) ?? []);
  if (!shown || event.defaultPrevented || !(event.target instanceof Element)) return;
  const from = new URL(shown.url, ORIGIN);
  const to = event instanceof SubmitEvent ? submitted(event, from) : followed(event, from);
  if (to === undefined) return;
  event.preventDefault();
  if (to?.origin === from.origin) shown.showAt(to.origin === ORIGIN ? to.pathname + to.search : to.href);
}

/** With nothing shown, the canvas's links and forms are left alone. */
export function handleNavigation(canvas: HTMLElement, shown?: Shown): void {
  if (!shown) return void stories.delete(canvas);
  stories.set(canvas, shown);
  // On the window, so that the story's own handlers see the event first.
  addEventListener("click", navigate);
  addEventListener("submit", navigate);
}

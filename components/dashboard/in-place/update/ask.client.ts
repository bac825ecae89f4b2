export interface Answer {
  response: Response;
  /** It is empty if the answer is no HTML. */
  page: Document;
  /** When it was asked for, which tells a late answer from a newer one. */
  askedAt: number;
}

/** A page that a drawer shows. The attribute has its address. */
export const SHOWN_PAGE = "[data-bk-from]";

export const here = () => location.href.split("#")[0] as string;

/** The address of the page that an element came with. */
export const addressOf = (element: Element) => element.closest<HTMLElement>(SHOWN_PAGE)?.dataset.bkFrom ?? here();

/** When the visitor last started to leave the page. iOS tells that by no event but the click. */
let leftAt = -Infinity;
addEventListener("beforeunload", () => (leftAt = performance.now()));
addEventListener("click", ({ target, defaultPrevented }) => {
  if (!defaultPrevented && (target as Element).closest("a[href]")) leftAt = performance.now();
});

/** Asks for a page as the browser would. Gives nothing if no answer came. */
export async function ask(address: string | URL, init?: RequestInit): Promise<Answer | undefined> {
  const since = performance.now() - 1000;
  let answer = await askOnce(address, init);
  // Firefox and Safari fail requests while the visitor leaves, and a page load in their place would bring them back.
  while (!answer && leftAt > since && !init?.body && !init?.signal?.aborted) {
    await new Promise((resolve) => setTimeout(resolve, 1000));
    answer = await askOnce(address, init);
  }
  return answer;
}

async function askOnce(address: string | URL, init?: RequestInit): Promise<Answer | undefined> {
  const askedAt = performance.now();
  try {
    const response = await fetch(address, { headers: { accept: "text/html" }, cache: "no-cache", ...init });
    const isHtml = response.headers.get("content-type")?.includes("html");
    if (!isHtml) void response.body?.cancel();
    const page = new DOMParser().parseFromString(isHtml ? await response.text() : "", "text/html");
    // The parser runs no script, and so makes elements of what is in these.
    for (const unused of page.querySelectorAll("noscript")) unused.remove();
    return { response, page, askedAt };
  } catch {
    return undefined;
  }
}

/** Whether a click asks for a link's page in this tab, and no other script has taken it. */
export function isPlainClick(link: HTMLAnchorElement, event: MouseEvent): boolean {
  const isModified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  return !isModified && !event.defaultPrevented && link.origin === origin && !link.matches("[target], [download]");
}

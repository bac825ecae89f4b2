/** What makes two head elements the same: the file that they load, or else their text. */
function identity(element: Element): string {
  const { href, src } = element as { href?: string; src?: string };
  return `${element.localName} ${href || src || element.textContent}`;
}

/** Adds the stylesheets and scripts that the page lacks, and resolves once they have loaded or failed. */
export async function addAssets(from: ParentNode): Promise<void> {
  const selector = "link[rel=stylesheet], style, script";
  const present = new Set([...document.querySelectorAll(selector)].map(identity));
  const loading: Promise<unknown>[] = [];
  for (const source of from.querySelectorAll(selector)) {
    // Made anew, since a script that came from a parser never runs.
    const element = document.createElement(source.localName);
    for (const { name, value } of source.attributes) element.setAttribute(name, value);
    element.textContent = source.textContent;
    // A bundler gives the icon font's stylesheet another name, so that is known by its font. jsdom has no fonts.
    const isBundled =
      element.matches("[href*='fontawesome-free@']") &&
      [...(document.fonts ?? [])].some(({ family }) => family.includes("Font Awesome 7"));
    if (isBundled || present.has(identity(element))) continue;
    if (element instanceof HTMLScriptElement) element.async = false;
    if (element.matches("link, [src]"))
      loading.push(new Promise((resolve) => (element.onload = element.onerror = resolve)));
    document.head.append(element);
  }
  await Promise.all(loading);
}

/** The address that the page gave to `LocalAssets`, if it did. */
export function localAssets(): string | undefined {
  const href = document.querySelector("link[href*='/bulmakit/kit.']")?.getAttribute("href");
  return href?.slice(0, href.lastIndexOf("/bulmakit/"));
}

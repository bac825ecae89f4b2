// The kit's own files are shared by every story. What a story adds to the head, it takes away again.
import { addAssets } from "../browser/internal.js";
import { ASSETS_PATH } from "./assets-path.js";

const SHEETS = "link[rel=stylesheet], style";
const SHARED = `[href^="${ASSETS_PATH}/"]`;

/** Confines a stylesheet to one story of a docs page, where the story's frame stands for `html` and `body`. */
export function confine(element: Element, canvas: HTMLElement): void {
  const { sheet } = element as HTMLStyleElement;
  const toFrame = (rule: CSSRule) => {
    if (rule instanceof CSSStyleRule)
      rule.selectorText = rule.selectorText.replace(/(?<=^|[\s,(>])(html|body)(?![\w-])|:root/g, ".bk-story");
    else if (rule instanceof CSSGroupingRule) [...rule.cssRules].forEach(toFrame);
  };
  try {
    if (!sheet || !("CSSScopeRule" in globalThis)) return;
    const rules = [...sheet.cssRules].filter((rule) => !/^@(import|namespace)/.test(rule.cssText));
    rules.forEach(toFrame);
    const css = rules.map(({ cssText }) => cssText).join("\n");
    // In the same sheet, so that relative addresses keep their base.
    for (let left = rules.length; left > 0; left--) sheet.deleteRule(sheet.cssRules.length - 1);
    sheet.insertRule(`@scope ([data-bk-canvas="${canvas.dataset.bkCanvas}"]) { ${css} }`, sheet.cssRules.length);
  } catch (error) {
    // A sheet from another site cannot be read, and applies to the whole page.
    if ((error as Error).name !== "SecurityError") throw error;
  }
}

/** Loads what a story's head asks for, and gives the elements that are the story's own. */
export async function loadHead(head: HTMLHeadElement): Promise<Element[]> {
  // The script of `BrandColors` adds rules for good, so its `noscript` style is used. Inert, it is not added again.
  const brands = [...head.querySelectorAll<HTMLScriptElement>("script[data-bk-light]")];
  const sheets = [...head.querySelectorAll(SHEETS)];
  const own = sheets.filter((sheet) => !sheet.matches(SHARED));
  for (const element of [...brands, ...own]) element.remove();
  for (const script of brands) script.type = "text/plain";
  document.head.append(...brands);

  const shared = addAssets(head);
  const loading = own.map((sheet) => {
    // In the order of the story's page, where `CssPath` comes before the kit's styles.
    const next = sheets.slice(sheets.indexOf(sheet)).find((one) => one.matches(SHARED));
    document.head.insertBefore(
      sheet,
      next ? document.head.querySelector(`[href="${next.getAttribute("href")}"]`) : null,
    );
    if (!(sheet instanceof HTMLLinkElement) || !sheet.href || sheet.disabled) return undefined;
    return new Promise((resolve) => (sheet.onload = sheet.onerror = resolve));
  });
  await Promise.all([shared, ...loading]);
  return [...brands, ...own];
}

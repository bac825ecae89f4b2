import { AssetsFor, Head, render, Script } from "bulmakit";
import { button, div, meta } from "bulmakit/html";
import { expect } from "vitest";
import { KIT_JS } from "../../../components/assets/kit-js.generated.js";
import { useBrowser } from "../../support/browser.js";

/** Renders a node, and checks that it renders the same when prepared and when rendered again. */
export function html(node, options) {
  const markup = render(node, options);
  expect(render(node.prepare(), options)).toBe(markup);
  expect(render(node, options)).toBe(markup);
  return markup;
}

export const HTMX = [
  Head(meta({ name: "htmx-config", content: '{"includeIndicatorStyles":false}' })),
  Script("/htmx.js"),
];

/** Gives `show`, and the ways in which content with behaviour can reach a page, each as a name and a function like it. */
export function useSettings() {
  const { show } = useBrowser();

  async function swappedIn(content, options) {
    const loader = button({ id: "load", "hx-get": "/part", "hx-swap": "outerHTML" }, "Load");
    const page = await show([HTMX, AssetsFor(content), loader], {
      ...options,
      routes: { "/part": div({ id: "part" }, content) },
    });
    await page.click("#load");
    await page.waitForSelector("#part:not(.htmx-added)", { state: "attached" });
    await page.mouse.move(0, 700);
    return page;
  }

  async function loadedTwice(content, options) {
    const page = await show(content, options);
    await page.addScriptTag({ url: `/assets/${KIT_JS.name}?again` });
    return page;
  }

  const settings = [
    ["in a page", show],
    ["after an htmx swap", swappedIn],
    ["with the script loaded twice", loadedTwice],
  ];
  return { show, settings };
}

/** The label, or else the text, of the element that has focus. */
export function focused(page) {
  return page.evaluate(() => document.activeElement.getAttribute("aria-label") ?? document.activeElement.textContent);
}

/** Presses each key, and lists what has focus after it. */
export async function focusAfter(page, ...keys) {
  const names = [];
  for (const key of keys) {
    await page.keyboard.press(key);
    names.push(await focused(page));
  }
  return names;
}

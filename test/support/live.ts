import { build } from "esbuild";
import { div } from "bulmakit/html";
import { useBrowser } from "./browser.js";

const ENTRY = `
  import * as kit from "bulmakit";
  import * as browser from "bulmakit/browser";
  import * as dashboard from "bulmakit/dashboard";
  import * as html from "bulmakit/html";
  window.kit = { ...html, ...kit, ...browser, ...dashboard };
`;

/**
 * Returns a function that opens a page with `#app` in it, and runs a program there. The program is given the kit and
 * the tag functions, and an object that the test can read back with `page.seen()`.
 */
export function useLive(launch) {
  const { show } = useBrowser(launch);
  const bundle = build({ stdin: { contents: ENTRY, resolveDir: "." }, bundle: true, write: false, logLevel: "error" });
  return async (program, { served, before, ...options } = {}) => {
    const page = await show(div({ id: "app" }, served), options);
    await page.evaluate((await bundle).outputFiles[0].text);
    await before?.(page);
    await page.evaluate(`window.seen = {}; (${program})(kit, seen); undefined`);
    // A view adds its stylesheets and scripts without waiting for them.
    await page.waitForFunction(
      () =>
        [...document.querySelectorAll("link")].every(({ sheet }) => sheet) &&
        [...document.scripts].every(({ src }) => Symbol.for(`bulmakit ${/bulmakit\/(\w+)/.exec(src)[1]}`) in document),
    );
    /** Waits for the render that an action asked for, and for one that the render asked for. */
    const settled = () => page.evaluate(() => new Promise((resolve) => setTimeout(() => setTimeout(resolve, 5), 5)));
    return Object.assign(page, {
      settled,
      seen: async (read = (seen) => seen) => (await settled(), page.evaluate(`(${read})(seen)`)),
    });
  };
}

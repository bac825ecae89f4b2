// What updating in place costs in bytes, and what it saves in time, on the example's list of orders.
import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { DRAWER_FILES, INPLACE_FILES, REFRESH_FILES } from "../../components/assets/extras.generated.ts";
import { launchChromium } from "../../test/support/chromium.ts";
import { startExample } from "../../test/support/example.ts";
import { median, report } from "../measure.js";

const ROUNDS = Number(process.env.ROUNDS ?? 21);
/** Lighthouse's, for a phone of the middle range. */
const SLOWDOWN = 4;
const SORT = "th.bk-number a";

/** Runs in each page. `shown` gets the time of the first frame that has the whole table, after a load or an update. */
function watchFrames() {
  const { document, requestAnimationFrame, MessageChannel } = globalThis;
  const afterNextFrame = () =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => globalThis.shown(performance.timeOrigin + performance.now());
      port2.postMessage(null);
    });
  for (const type of ["DOMContentLoaded", "bk-update"]) document.addEventListener(type, afterNextFrame);
}

async function sortingPage(browser, origin) {
  const page = await browser.newPage();
  let onShown;
  await page.exposeFunction("shown", (time) => onShown?.(time));
  await page.addInitScript(watchFrames);
  await page.goto(`${origin}/orders?sort=total`, { waitUntil: "networkidle" });
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });

  /** Milliseconds from following the header's link to seeing the rows in their new order. The assets are cached. */
  return async function sort(inPlace) {
    const before = await page.textContent("td[data-label=Total]");
    const shown = new Promise((resolve) => (onShown = resolve));
    const start = await page.$eval(
      SORT,
      (link, inPlace) => {
        const now = performance.timeOrigin + performance.now();
        if (inPlace) link.click();
        else globalThis.location.assign(link.href);
        return now;
      },
      inPlace,
    );
    const time = (await shown) - start;
    await page.waitForTimeout(300);
    assert.notEqual(await page.textContent("td[data-label=Total]"), before);
    return time;
  };
}

const gzipped = (files) => gzipSync(files.find(({ name }) => name.endsWith(".js")).text).length / 1000;
console.log("Scripts, gzipped");
report("a table that updates in place", gzipped(INPLACE_FILES), { atMost: 4, unit: "KB" });
report("a part that refreshes itself", gzipped(REFRESH_FILES), { atMost: 4, unit: "KB" });
report("a drawer, with its pages and forms", gzipped(DRAWER_FILES), { unit: "KB" });

const [example, browser] = await Promise.all([startExample(), launchChromium()]);
try {
  const [loading, updating] = [await sortingPage(browser, example.origin), await sortingPage(browser, example.origin)];
  const rounds = [];
  for (let round = -3; round < ROUNDS; round++) {
    const times = { load: await loading(false), update: await updating(true) };
    if (round >= 0) rounds.push(times);
  }
  console.log(`Sorting 10,000 orders, until 25 are shown, with the CPU ${SLOWDOWN} times slower`);
  report("a full load", median(rounds.map(({ load }) => load)), { unit: "ms" });
  report("in place", median(rounds.map(({ update }) => update)), { unit: "ms" });
  report("in place over a full load", median(rounds.map(({ load, update }) => update / load)), { atMost: 0.5 });
} finally {
  await Promise.all([example.stop(), browser.close()]);
}

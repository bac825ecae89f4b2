// What a person does and sees, the same in each engine: a real pointer, real keys, and boxes as they are on screen.
import { afterAll, beforeAll, beforeEach, expect, onTestFinished } from "vitest";
import { serve, TestPage } from "../../support/browser.js";
import { startChromium, startFirefox } from "./puppeteer.js";
import { startWebKit } from "./webkit.js";

const STARTERS = { Chromium: startChromium, Firefox: startFirefox, WebKit: startWebKit };

/** All three, or the one in `ENGINE`. */
export const ENGINES = Object.keys(STARTERS).filter((name) => name === (process.env.ENGINE ?? name));

export const DESKTOP = [1280, 720];
/** WebKitGTK's window gets no narrower. */
export const PHONE = [450, 720];

/** WebKitGTK's process sometimes dies between two pages on a busy machine, and its driver then ends the session. */
export const CRASH = /WebKit: invalid session id/;

/** Runs in the page. An element is seen if all of it is on screen, and a click at its centre would reach it. */
function look(selector) {
  const element = document.querySelector(selector);
  const { left, top, right, bottom, width, height } = element?.getBoundingClientRect() ?? new DOMRect();
  const [x, y] = [left + width / 2, top + height / 2];
  const isOnScreen = left > -1 && top > -1 && right < innerWidth + 1 && bottom < innerHeight + 1;
  const isSeen = width > 0 && height > 0 && isOnScreen && element.contains(document.elementFromPoint(x, y));
  return { left, top, right, bottom, width, height, x, y, isSeen };
}

/** Shares one browser among the tests around it. */
export function usePerson(engine) {
  let browser;
  beforeAll(async () => void (browser = await STARTERS[engine]()));
  afterAll(() => browser?.close());
  beforeEach(async () => {
    const failure = await browser.run(() => {}).catch((error) => error);
    if (!CRASH.test(failure?.message ?? "")) return;
    await browser.close();
    browser = await STARTERS[engine]();
  });

  const run = (...call) => browser.run(...call);
  const box = (selector) => run(look, selector);
  const sees = async (selector) => (await box(selector)).isSeen;

  async function reach(selector) {
    if (!(await sees(selector)))
      await run((selector) => document.querySelector(selector)?.scrollIntoView({ block: "center" }), selector);
    await expect.poll(() => sees(selector), { message: `${selector} is in sight` }).toBe(true);
    const { x, y } = await box(selector);
    return [x, y];
  }

  /** Does what leads to another page, and waits for that page. */
  async function leave(act) {
    await run(() => (window.isLeft = true));
    await act();
    const hasArrived = () => !window.isLeft && location.protocol === "http:" && document.readyState === "complete";
    await expect.poll(() => run(hasArrived), { timeout: 60_000, message: "the next page has loaded" }).toBe(true);
  }

  async function visit(url, size = DESKTOP) {
    await browser.resize(...size);
    await leave(() => run((url) => void setTimeout(() => location.assign(url)), url));
    await browser.moveTo(size[0] - 30, size[1] - 2);
  }

  async function press(...keys) {
    for (const key of keys) await browser.press(key);
  }

  const click = async (selector) => browser.clickAt(...(await reach(selector)));

  return {
    run,
    box,
    sees,
    visit,
    press,
    click,
    leave,
    withControl: (key) => browser.withControl(key),

    /** Through the real clipboard, into the control that has the focus. */
    async paste(text) {
      await run((text) => {
        window.pasteInto = document.activeElement;
        const source = Object.assign(document.createElement("textarea"), { id: "source", value: text });
        document.body.append(source);
        source.focus();
        source.select();
      }, text);
      await browser.withControl("c");
      await run(() => (document.getElementById("source").remove(), window.pasteInto.focus()));
      await browser.withControl("v");
    },
    follow: (selector) => leave(() => click(selector)),
    type: (text) => press(...text),
    clickAt: (x, y) => browser.clickAt(x, y),
    drag: async (selector, to) => browser.drag(await reach(selector), to),
    hover: async (selector) => browser.moveTo(...(await reach(selector))),
    picture: () => browser.picture(),
    texts: (selector) =>
      run((selector) => [...document.querySelectorAll(selector)].map((one) => one.textContent), selector),
    focused: () => run(() => document.activeElement.id),

    async show(content, size) {
      const server = await serve({ "/": TestPage(content) });
      onTestFinished(server.close);
      await visit(server.origin, size);
    },

    /** Where a box is seen beside another: "below left" if it is just below, with the left edges in line. */
    async placeOf(selector, anchor) {
      const [one, other] = [await box(selector), await box(anchor)];
      if (!one.isSeen) return "out of sight";
      const gaps = {
        below: one.top - other.bottom,
        above: other.top - one.bottom,
        left: one.left - other.left,
        centre: one.x - other.x,
        right: one.right - other.right,
      };
      return Object.keys(gaps)
        .filter((name) => gaps[name] > -1.5 && gaps[name] < (name === "below" || name === "above" ? 8 : 1.5))
        .join(" ");
    },
  };
}

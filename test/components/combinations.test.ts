// Components that work alone must work together. `test/full/combinations` has what needs a browser.
import {
  comment,
  Document,
  Element,
  fragment,
  LocalAssets,
  prepare,
  provide,
  render,
  renderAsync,
  scopedCss,
} from "bulmakit";
import { BarChart, DataTable, DetailList, DonutChart, Locale, Stat } from "bulmakit/dashboard";
import { div } from "bulmakit/html";
import { describe, expect, it } from "vitest";
import { CONTAINERS, loadPieces } from "../support/containers.js";

const pieces = await loadPieces();
const page = (content, options) => renderAsync(Document(LocalAssets("/assets"), content), options);
const assetsOf = (html) => html.match(/<style.*?<\/style>|(?<=")\/assets\/[^"]+/gs);

describe.each(Object.entries(CONTAINERS))("in %s", (_, contain) => {
  /** Generated ids count up through the page, so their numbers differ. */
  const markupOf = (html) => /<!--start-->.*<!--end-->/s.exec(html)[0].replace(/\bbk-p\d+/g, "id");

  it("every story keeps its markup and its assets, prepared or not", async () => {
    for (const { name, build, options } of pieces) {
      const content = () => div(comment("start"), build(), comment("end"));
      const [alone, inside] = [await page(content(), options), await page(contain(content()), options)];
      expect.soft(markupOf(inside), name).toBe(markupOf(alone));
      expect.soft(assetsOf(inside), name).toEqual(expect.arrayContaining(assetsOf(alone)));
      expect.soft(await page(prepare(contain(content())), options), name).toBe(inside);
      expect.soft(await page(contain(prepare(build())), options), name).toBe(await page(contain(build()), options));
    }
  });
});

describe("scopedCss", () => {
  const elementsIn = (children) =>
    children.flatMap((child) => (child instanceof Element ? [child, ...elementsIn(child.children)] : []));
  const withoutRule = (html) => (html.match(/(?<=[" ])css-\w+/g) ?? []).filter((name) => !html.includes(`.${name}{`));

  it.each([
    ["as it is", fragment],
    ["prepared", prepare],
  ])("brings its rule on every element of every story, in its place and alone, %s", async (_, finish) => {
    const tried = new Set();
    for (const { name, build, options } of pieces) {
      const whole = div(build()).clone();
      const elements = elementsIn(whole.children);
      elements.forEach((element, index) => element.with(scopedCss(`order: ${index}`)));
      expect.soft(withoutRule(await page(finish(whole), options)), name).toEqual([]);
      for (const element of elements) {
        const kind = `${element.tag}.${element.getAttribute("class").split(" ")[0]}`;
        if (tried.has(kind) || kind.includes(".css-")) continue;
        tried.add(kind);
        const html = await page(finish(element), options);
        const own = /css-\w+/.exec(element.getAttribute("class"))[0];
        expect.soft(html.split(own).length - 1, `${kind} has its class and its rule`).toBeGreaterThan(1);
        expect.soft(withoutRule(html), kind).toEqual([]);
      }
    }
  });
});

describe.each(["en-US", "de-DE", "ar-EG"])("in %s, a value is shown as a table shows it", (locale) => {
  const shown = (content) => render(provide(Locale, { locale, timeZone: "Asia/Tokyo" }, content), { url: "/" });
  const cellOf = (value, format = {}) => {
    let cell;
    const column = { key: "value", label: "Value", ...format, cell: (_, text) => (cell = text) };
    shown(DataTable({ label: "Values", columns: [column], rows: [{ value }] }));
    return cell;
  };
  const NUMBERS = [0, 1234567, -1234.5, 0.1 + 0.2, 12345678901234567890n];
  const EUROS = { style: "currency", currency: "EUR" };

  it.each([
    ...[...NUMBERS, true, false, "Text"].map((value) => [value, undefined]),
    [new Date("2030-01-31T20:00:00Z"), { type: "datetime" }],
    ["2030-01-31", { type: "date" }],
    ["1234.50", { type: "money", currency: "EUR" }],
  ])("%s in a DetailList", (value, format) => {
    expect(shown(DetailList([["Value", value, format]]))).toContain(`<dd>${cellOf(value, format)}</dd>`);
  });

  it.each([...NUMBERS, "1234.56"])("%s in a Stat and in charts", (value) => {
    for (const format of [undefined, EUROS]) {
      const cell = `>${cellOf(value, { type: "number", format })}<`;
      const series = [{ name: "Value", values: [value] }];
      expect.soft(shown(Stat({ label: "Value", value, format }))).toContain(cell);
      expect.soft(shown(BarChart({ label: "Values", labels: ["A"], series, format }))).toContain(cell);
      if (value > 0)
        expect.soft(shown(DonutChart({ label: "Values", slices: [{ label: "A", value }], format }))).toContain(cell);
    }
  });
});

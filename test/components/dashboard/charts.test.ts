import { render } from "bulmakit";
import { BarChart, DonutChart, LineChart, Sparkline, Stat } from "bulmakit/dashboard";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { useBrowser } from "../../support/browser.js";
import { findAll, textOf } from "../../support/dom.js";

const { show } = useBrowser();
const of = (values, more) => ({
  label: "Chart",
  labels: values.map((_, index) => `L${index}`),
  series: [{ name: "S", values }],
  ...more,
});
const slices = (values) => ({ label: "Chart", slices: values.map((value, index) => ({ label: `L${index}`, value })) });

it("no values give a coordinate that is no number", () => {
  const point = fc.oneof(
    fc.constantFrom(null, undefined, NaN, Infinity, 0),
    fc.double({ min: -1e12, max: 1e12, noNaN: true }).map((n) => Math.round(n * 1e6) / 1e6),
  );
  fc.assert(
    fc.property(fc.array(point, { maxLength: 6 }), (values) => {
      expect(
        render([LineChart(of(values)), BarChart(of(values)), DonutChart(slices(values)), Sparkline(values)]),
      ).not.toMatch(/NaN|Infinity|∞|undefined|(height|width)="-/);
    }),
    { seed: 6, numRuns: 200 },
  );
});

it.each([LineChart(of([])), BarChart(of([null])), DonutChart(slices([]))])("says so when there is no data", (chart) => {
  expect(findAll(render(chart), ".bk-no-data").map(textOf)).toEqual(["No data"]);
});

describe("a line chart", () => {
  it("breaks at a gap, and draws a lone value as a dot", () => {
    const [line, dots] = findAll(render(LineChart(of([1, 2, null, 3], { height: 136 }))), ".bk-line").map(
      ({ attributes }) => attributes.d,
    );
    expect([line, dots]).toEqual(["M12.5,76.67L37.5,43.33M87.5,10Z", "M87.50,10.00h0"]);
  });

  it("has whole ticks for whole values, and its values in a table", () => {
    const html = render(LineChart(of([1, null], { format: { style: "currency", currency: "EUR" } })));
    expect(findAll(html, "svg")[0].children.map(textOf)).toEqual(["€0", "€1"]);
    expect(findAll(html, "tr").map(({ children }) => children.map(textOf))).toEqual([
      ["", "S"],
      ["L0", "€1.00"],
      ["L1", "No data"],
    ]);
  });

  it("refuses more values than labels", () => {
    expect(() => LineChart(of([1, 2], { labels: ["A"] }))).toThrow(
      'The series "S" has 2 values, but the chart has 1 labels.',
    );
  });
});

it("a negative bar hangs from the zero line", () => {
  const html = render(BarChart(of([30, -10], { height: 236 })));
  expect(findAll(html, ".bk-zero")[0].attributes.y1).toBe("160");
  expect(findAll(html, ".bk-bars")[0].children.map(({ attributes: { y, height } }) => [y, height])).toEqual([
    ["10", "150"],
    ["160", "50"],
  ]);
});

it("a donut leaves a negative value out of its ring, but not out of its legend or its total", () => {
  const html = render(DonutChart(slices([3, -2, 1, null])));
  expect(findAll(html, ".bk-slice").map(textOf)).toEqual(["375%", "125%"]);
  expect([findAll(html, "li").map(textOf), textOf(findAll(html, ".bk-total")[0])]).toEqual([
    ["L0 3", "L1 -2", "L2 1", "L3 No data"],
    "2Total",
  ]);
});

it.each([
  [{ trend: 0.084 }, "Up 8.4%", "bk-trend is-success"],
  [{ trend: 0.5, good: "down" }, "Up 50%", "bk-trend is-danger"],
  [{ trend: -0.0001 }, "Unchanged 0%", "bk-trend"],
  [{ trend: Infinity }, undefined, undefined],
])("a stat with %j says %j", (spec, words, classes) => {
  const [trend] = findAll(render(Stat({ label: "A", value: 1, ...spec })), ".bk-trend");
  expect([trend && textOf(trend), trend?.attributes.class]).toEqual([words, classes]);
});

it("shows values on hover, and keeps its labels apart on a phone", async () => {
  const page = await show(LineChart(of(Array.from({ length: 40 }, (_, n) => n * 100))), {
    viewport: { width: 375, height: 600 },
  });
  expect(await page.locator(".bk-tip:visible").count()).toBe(0);
  await page.hover(".bk-slot >> nth=20");
  expect(await page.locator(".bk-tip:visible").textContent()).toBe("L20S: 2,000");
  const boxes = await page.$$eval(".bk-plot > :last-child > text", (all) =>
    all.map((text) => text.getBoundingClientRect().toJSON()).filter(({ width }) => width),
  );
  expect(boxes.length).toBeGreaterThan(2);
  expect(boxes.filter((box, index) => box.left < boxes[index - 1]?.right)).toEqual([]);
});

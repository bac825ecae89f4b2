import { Column, Columns, is, provide, render } from "bulmakit";
import { BarChart, DonutChart, LineChart, Locale, Sparkline, Stat } from "bulmakit/dashboard";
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
    const [line, dots] = findAll(render(LineChart(of([1, 2, null, 3]))), ".bk-line").map(
      ({ attributes }) => attributes.d,
    );
    expect([line, dots]).toEqual(["M12.5,66.67L37.5,33.33M87.5,0Z", "M87.50,0.00h0"]);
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
  const html = render(BarChart(of([30, -10])));
  expect(findAll(html, ".bk-zero")[0].attributes.y1).toBe("75%");
  expect(findAll(html, ".bk-bars")[0].children.map(({ attributes: { y, height } }) => [y, height])).toEqual([
    ["0%", "75%"],
    ["75%", "25%"],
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

it("draws counts as PostgreSQL gives them", () => {
  const [asNumbers, asGiven] = [
    [3, 12, 5],
    ["3", 12n, "5.0"],
  ].map((values) =>
    render([LineChart(of(values)), BarChart(of(values)), DonutChart(slices(values)), Sparkline(values)]),
  );
  expect(asGiven).toBe(asNumbers);
});

it("stacks bars above and below zero", () => {
  const series = [
    [10, -10],
    [20, 5],
    [null, -5],
  ].map((values) => ({ name: "S", values }));
  const html = render(BarChart({ ...of([0, 0]), series, stacked: true }));
  const spans = findAll(html, ".bk-bars").map(({ children }) =>
    children.map(({ attributes: { y, height } }) => [parseFloat(y), parseFloat(y) + parseFloat(height)]),
  );
  expect(spans).toEqual([
    [
      [40, 60],
      [60, 80],
    ],
    [
      [0, 40],
      [50, 60],
    ],
    [[80, 90]],
  ]);
});

it("puts horizontal bars beside their names and sums", () => {
  const series = [
    ["0.1", 3],
    ["0.2", 1],
  ].map((values) => ({ name: "S", values }));
  const [{ children }] = findAll(
    render(BarChart({ ...of([0, 0]), series, stacked: true, horizontal: true })),
    ".bk-bar-rows",
  );
  expect(children.filter(({ tag }) => tag === "span").map(textOf)).toEqual(["L0", "0.3", "L1", "4"]);
  expect(children[4].children.map(({ attributes: { x, width } }) => [x, width])).toEqual([
    ["0%", "75%"],
    ["75%", "25%"],
  ]);
});

describe("a time axis", () => {
  const chart = (labels, locale = {}) =>
    render(provide(Locale, locale, BarChart({ ...of(labels.map((_, at) => at + 1)), labels, axis: "time" })));
  const names = (html) => findAll(html, "tbody")[0].children.map(({ children }) => children.map(textOf).join(" = "));

  it.each([
    [["2026-12-01"], "Dec 1"],
    [["2027-01-01"], "Jan 1"],
    [["2026-12-01", "2026-12-01"], "Dec 1"],
    [[new Date("2026-12-01T00:00:00Z")], "Dec 1"],
    [["2026-12"], "Dec 2026"],
    [["2027-01"], "Jan 2027"],
  ])("names the lone tick of %j %s", (labels, tick) => {
    expect(chart(labels).match(/(?<=>)[^<]+(?=<\/text>)/g)).toContain(tick);
  });

  it("spaces days by time and in order, in any zone", () => {
    const html = chart([new Date("2030-01-05"), "2030-01-01", "2030-01-02 00:00:00"], {
      locale: "de-DE",
      timeZone: "America/New_York",
    });
    expect(findAll(html, ".bk-slot").map(({ children }) => children[1].attributes.x)).toEqual(["10%", "30%", "90%"]);
    expect(names(html)).toEqual(["01.01.2030 = 2", "02.01.2030 = 3", "05.01.2030 = 1"]);
  });

  it("takes months, and instants in the locale's zone", () => {
    expect(names(chart(["2030-01", "2030-03"]))).toEqual(["Jan 2030 = 1", "Mar 2030 = 2"]);
    expect(names(chart(["2030-01-01T03:00Z"], { locale: "de-DE", timeZone: "America/New_York" }))).toEqual([
      "31.12.2029, 22:00 = 1",
    ]);
    expect(() => chart(["soon"])).toThrow('cannot read the label "soon"');
  });
});

it("a long series has a bounded size, and keeps its peaks", () => {
  const sizes = [8760, 87_600].map((length) => {
    const values = Array.from({ length }, (_, at) => (at === 5001 ? 900 : at === 5002 ? -900 : at % 7));
    const [spark, ...charts] = [Sparkline(values), LineChart(of(values)), BarChart(of(values))].map((chart) =>
      render(chart),
    );
    expect(spark).toMatch(/,4L[\d.]+,36L/);
    for (const html of charts) expect(html).toContain("<td>-900 – 900</td>");
    expect(
      findAll(charts[1], ".bk-bars")[0].children.filter(({ attributes }) => parseFloat(attributes.height) > 25),
    ).toHaveLength(2);
    return [spark, ...charts].map((html) => html.length);
  });
  for (const [spark, line, bars] of sizes)
    expect([spark < 6000, line < 110_000, bars < 90_000]).toEqual([true, true, true]);
});

describe("a donut", () => {
  it.each([2, 7, 8, 9, 10, 15, 22])("with %i slices has no two neighbours of one colour", (count) => {
    const html = render(DonutChart({ ...slices(Array(count).fill(1)), maxSlices: Infinity }));
    const colors = findAll(html, "path").map(({ attributes }) => attributes.class);
    expect(colors.filter((color, at) => color === colors[(at + 1) % count])).toEqual([]);
  });

  it("gathers a long tail as Other", () => {
    const html = render(DonutChart({ ...slices(["0.1", 9, "0.2", 5]), maxSlices: 3 }));
    expect(findAll(html, "li").map(textOf)).toEqual(["L1 9", "L3 5", "Other 0.3"]);
  });
});

it.each([
  [["Rock", "Latin", "Metal", "Alternative", "Jazz"]],
  [["USA", "Canada", "France", "Brazil", "Germany", "United Kingdom", "Czech Republic", "Portugal", "India", "Chile"]],
  [["Iron Maiden", "Os Paralamas Do Sucesso", "U2"]],
])("each bar of %j has its name in half a page and on a phone", async (labels) => {
  const chart = BarChart({ ...of(labels.map((_, at) => at + 1)), labels });
  const page = await show(Columns(Column(is("half"), chart)), { viewport: { width: 900, height: 600 } });
  for (const width of [900, 320]) {
    await page.setViewportSize({ width, height: 600 });
    const shown = await page.$$eval(".bk-plot > :last-child > text, .bk-bar-rows > :nth-child(3n+1)", (all) => {
      const frame = document.querySelector(".bk-chart").getBoundingClientRect();
      const boxes = all.map((label) => label.getBoundingClientRect());
      const isUpright = (label) => label.getCTM?.().b === 0;
      const isClear = (box, at) =>
        box.width > 0 && box.left >= frame.left - 8 && !(isUpright(all[at]) && box.left < boxes[at - 1]?.right);
      return all.filter((_, at) => isClear(boxes[at], at)).map((label) => label.textContent);
    });
    expect(shown).toEqual(labels);
  }
});

it("has a legend only for several series, and at most five lines in its grid", () => {
  const series = ["A", "B"].map((name) => ({ name, values: [1] }));
  const legends = [series.slice(1), series].map((series) => findAll(render(LineChart(of([1], { series }))), "li"));
  expect(legends.map((entries) => entries.map(textOf))).toEqual([[], ["A", "B"]]);
  for (let most = 1; most < 1200; most += 7)
    expect(findAll(render(BarChart(of([most]))), ".bk-rule").length, `${most}`).toBeLessThanOrEqual(5);
});

describe("links in a chart", () => {
  const links = (chart) => findAll(render(chart), "a").map((link) => [textOf(link), link.attributes.href]);
  const spec = { label: "Sales", labels: ["North", "South"], series: [{ name: "Orders", values: [3, 5] }] };

  it("are the names of bars and slices, which screen readers then get", () => {
    const bars = BarChart({ ...spec, hrefs: ["/north", undefined] });
    const ring = DonutChart({ label: "Sales", slices: [{ label: "South", value: 5, href: "/south" }] });
    expect([links(bars), links(ring)]).toEqual([[["North", "/north"]], [["South", "/south"]]]);
    expect(findAll(render(bars), ".bk-bar-rows")[0].attributes).toEqual({ class: "bk-bar-rows" });
  });

  it("cannot be under upright bars", () => {
    expect(() => BarChart({ ...spec, hrefs: ["/north"], horizontal: false })).toThrow(
      "only the names of horizontal bars",
    );
  });
});

it("shades each stretch of a line down to its base", () => {
  const [{ attributes }] = findAll(render(LineChart(of([1, 2, null, 3]))), ".bk-area");
  expect(attributes.d).toBe("M12.5,66.67L37.5,33.33V100H12.5ZM87.5,0Z");
});

import { Box, Column, Columns, FixedGrid, has, is, SkeletonBlock } from "bulmakit";
import { BarChart, DonutChart, LineChart, Popover } from "bulmakit/dashboard";
import { dialog, div } from "bulmakit/html";
import { expect, it } from "vitest";
import { useBrowser } from "../support/browser.js";

const { show } = useBrowser();
const spec = { label: "Sales", labels: ["May", "June"], series: ["A", "B"].map((name) => ({ name, values: [3, 5] })) };

/** Each with the part that must have room. */
const SUBJECTS = {
  line: [LineChart(spec), ".bk-plot > svg:last-child"],
  bars: [BarChart({ ...spec, horizontal: true }), ".bk-bar-rows > svg"],
  donut: [DonutChart({ label: "Sales", slices: [{ label: "May", value: 3 }] }), ".bk-donut"],
  grid: [FixedGrid("One", "Two"), ".grid"],
  skeleton: [SkeletonBlock(), ".skeleton-block"],
};

const BOXES = {
  inline: (content) => div(is("inline-block"), content),
  flex: (content) => div(is("flex"), content),
  dialog: (content) => dialog({ open: true }, content),
  popover: (content) => Popover("Open", content),
  column: (content) => Columns(Column(is("narrow"), content), Column("Beside")),
};

const widthsOf = (page, selector) =>
  page.$$eval(selector, (all) => all.map((one) => one.getBoundingClientRect().width));

it("what takes no width from its content can be seen in every box that shrinks to fit", async () => {
  const cases = Object.entries(BOXES).flatMap(([box, put]) =>
    Object.entries(SUBJECTS).map(([name, [subject, part]]) => [`${name}-in-${box}`, put(subject), part]),
  );
  const page = await show(cases.map(([id, content]) => div({ id }, content)));
  for (const [id, , part] of cases) {
    await page.$$eval(`#${id} [popover]`, (all) => all.forEach((one) => one.showPopover()));
    expect.soft((await widthsOf(page, `#${id} ${part}`))[0], id).toBeGreaterThan(part === ".skeleton-block" ? 60 : 150);
  }
});

it.each([1280, 320])("it still fills a block of %d pixels, and gives way in a grid's cell", async (width) => {
  const [chart] = SUBJECTS.line;
  const page = await show([chart, FixedGrid(has("4-cols"), is("gap-0"), [1, 2, 3, 4].fill(div(chart)))], {
    viewport: { width, height: 600 },
  });
  expect(await widthsOf(page, ".bk-plot")).toEqual([width, ...Array(4).fill(width / 4)]);
});

it("a chart's picture, and not its legend, takes the height that its box has left", async () => {
  const page = await show(Box(LineChart(spec)));
  const heights = () =>
    page.$$eval(".bk-plot, .bk-legend", (all) => all.map((one) => one.getBoundingClientRect().height));
  const [plot, legend] = await heights();
  await page.$eval(".box", (box) => (box.style.height = `${box.getBoundingClientRect().height + 100}px`));
  expect(await heights()).toEqual([plot + 100, legend]);
});

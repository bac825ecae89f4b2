import { readFileSync } from "node:fs";
import { faFlag, faHouse, faSquare } from "@fortawesome/free-solid-svg-icons";
import { Document, fa, Icon, IconList, IconListItem, IconStack, render } from "bulmakit";
import { div } from "bulmakit/html";
import { expect, it } from "vitest";
import { ANIMATIONS } from "../../icons/animations.generated.js";
import { expectMarkup } from "../components/elements/expect-markup.js";
import { useBrowser } from "../support/browser.js";
import { findAll } from "../support/dom.js";

const { show } = useBrowser();
const css = readFileSync("node_modules/@fortawesome/fontawesome-free/css/all.css", "utf8");

it.each([
  [{ size: "2xl", width: "auto", canvas: "roomy" }, "fa-2xl fa-width-auto fa-canvas-roomy"],
  [{ pull: "end", border: true, inverse: true }, "fa-pull-end fa-border fa-inverse"],
  [{ flip: "both", size: undefined, border: false, animation: false }, "fa-flip-both"],
  [{ rotate: -90 }, "fa-rotate-270"],
  [{ rotate: 360, stack: "2x" }, "fa-stack-2x"],
  [{ rotate: 22.5 }, "fa-rotate-by", "--fa-rotate-angle:22.5deg"],
  [
    { border: { color: "red", boxSizing: "border-box" } },
    "fa-border",
    "--fa-border-color:red;--fa-border-box-sizing:border-box",
  ],
  [{ animation: { name: "spin", direction: "reverse" } }, "fa-spin fa-spin-reverse"],
  [
    { animation: { name: "beat-fade", scale: 2, iterationCount: 3, delay: undefined } },
    "fa-beat-fade",
    "--fa-beat-fade-scale:2;--fa-animation-iteration-count:3",
  ],
  [
    { animation: { name: "flip-360", x: 1, direction: "alternate" } },
    "fa-flip-360",
    "--fa-flip-x:1;--fa-animation-direction:alternate",
  ],
])("%j writes what Font Awesome reads, on font and SVG glyphs", (options, classes, style) => {
  expectMarkup(fa("house", options), `<i class="fa-solid fa-house ${classes}"${style ? ` style="${style}"` : ""}></i>`);
  const { attributes } = findAll(render(fa(faHouse, options)), "svg")[0];
  expect([attributes.class, attributes.style]).toEqual([`bk-glyph ${classes}`, style]);
  for (const name of classes.split(" ")) expect(css).toMatch(new RegExp(`\\.${name}[ ,]`));
  for (const name of style?.match(/--[\w-]+/g) ?? []) expect(css).toContain(`var(${name},`);
});

it.each([
  ["house", {}, "fa-solid fa-house", true],
  ["github", {}, "fa-brands fa-github", true],
  ["bell", { style: "regular" }, "fa-regular fa-bell", true],
  ["font-awesome", { style: "brands" }, "fa-brands fa-font-awesome", true],
  ["house", { style: "thin" }, "fa-thin fa-house", false],
  ["alien", { family: "sharp-duotone" }, "fa-sharp-duotone fa-solid fa-alien", false],
])("%s with %j has its style, and only a free one loads the free font", (name, options, classes, isFree) => {
  const html = render(Document(fa(name, options)));
  expect([findAll(html, "i")[0].attributes.class, html.includes("fontawesome")]).toEqual([classes, isFree]);
});

it.each([
  [{ size: "huge" }, '"huge" is no size of an icon. Use one of: 2xs,'],
  [{ style: "bold" }, '"bold" is no style of an icon'],
  [{ family: "a b" }, "is not the name of a family"],
  [{ spin: true }, '"spin" is no option of an icon'],
  [{ rotate: "90" }, "needs a number of degrees"],
  [{ animation: "toString" }, "is no animation"],
  [{ animation: { name: "spin", scale: 2 } }, '"scale" is no "spin" option'],
])("refuses %j", (options, message) => {
  expect(() => fa("house", options)).toThrow(message);
});

it("draws the first path of a duotone icon paler, and no empty path", () => {
  const paths = (...layers) =>
    findAll(render(fa({ iconName: "x", icon: [1, 1, [], "", layers] })), "path").map((path) => path.attributes);
  expect(paths("M0 0", "M1 1")).toEqual([{ d: "M0 0", opacity: "0.4" }, { d: "M1 1" }]);
  expect(paths("", "M1 1")).toEqual([{ d: "M1 1" }]);
});

it("stacks layers without changing them", () => {
  const flag = fa("flag");
  expectMarkup(
    IconStack([fa("circle", { stack: "2x" }), flag, "ban"], { size: "lg" }),
    '<span class="fa-stack fa-lg"><i class="fa-solid fa-circle fa-stack-2x"></i><i class="fa-solid fa-flag fa-stack-1x"></i><i class="fa-solid fa-ban fa-stack-1x"></i></span>',
  );
  expect(flag.hasClass("fa-stack-1x")).toBe(false);
  expect(() => IconStack("flag")).toThrow("needs an array of layers");
});

it("makes a list with icons for bullets", () => {
  expectMarkup(
    IconList(IconListItem("check", "a"), "b"),
    '<ul class="fa-ul"><li><span class="fa-li" aria-hidden="true"><i class="fa-solid fa-check"></i></span>a</li><li>b</li></ul>',
  );
});

it("runs every animation on SVG, and fetches a font only for a name", async () => {
  const fonts = (page) =>
    page.evaluate(async () => [...(await document.fonts.ready)].filter((font) => font.status === "loaded").length);
  const page = await show(Object.keys(ANIMATIONS).map((animation) => Icon(fa(faHouse, { animation }))));
  const running = await page.$$eval("svg", (all) => all.map((svg) => svg.getAnimations().length));
  expect(running).toEqual(Array(17).fill(1));
  expect(await fonts(page)).toBe(0);
  expect(await fonts(await show(Icon("house")))).toBe(1);
});

it("sizes and centres SVG glyphs in a stack", async () => {
  const page = await show(IconStack([fa(faSquare, { stack: "2x" }), faFlag], { size: "2x" }));
  const boxes = await page.$$eval(".fa-stack, svg", (all) => all.map((one) => one.getBoundingClientRect().toJSON()));
  expect(boxes.map(({ height }) => height)).toEqual([64, 64, 32]);
  expect(new Set(boxes.map(({ x, y, width, height }) => `${x + width / 2} ${y + height / 2}`)).size).toBe(1);
});

it("combines a flip, a rotation and an animation, under a strict policy", async () => {
  // The top left quarter is filled: flipped it is top right, and then turned it is bottom right.
  const corner = { iconName: "corner", icon: [100, 100, [], "", "M0 0H50V50H0z"] };
  const options = { flip: "horizontal", rotate: 90 };
  const page = await show(div(fa(corner, { ...options, size: "5x" }), fa("flag", { ...options, animation: "bounce" })));
  const [svg, path] = await page.$$eval("svg, path", (all) => all.map((one) => one.getBoundingClientRect().toJSON()));
  expect(path.x).toBeCloseTo(svg.x + svg.width / 2, 1);
  expect(path.y).toBeCloseTo(svg.y + svg.height / 2, 1);
  const font = await page.$eval("i", (glyph) => {
    const { rotate, scale, display } = getComputedStyle(glyph, "::before");
    return [rotate, scale, display, glyph.getAnimations().length];
  });
  expect(font).toEqual(["90deg", "-1 1", "inline-block", 1]);
});

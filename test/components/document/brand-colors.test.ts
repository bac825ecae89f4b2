import { BrandColors, Button, Document, el, has, is, Notification, render, Tag, Theme, themed } from "bulmakit";
import { a, div, p } from "bulmakit/html";
import { expect, it, onTestFinished } from "vitest";
import { assetFiles } from "../../../adapters/server/assets/asset-files.js";
import { brandRules } from "../../../components/document/brand-rules.js";
import { axeViolations, TestPage, useBrowser } from "../../support/browser.js";
import { listen } from "../../support/listen.js";
import { findAll, textOf } from "../../support/dom.js";

const { show, visit } = useBrowser();
const backgrounds = (page) => page.$$eval(".button", (all) => all.map((one) => getComputedStyle(one).backgroundColor));

const PALETTES = [
  { primary: "#7c3aed", link: "#ffe600", info: "#000", success: "#fff", warning: "#777777", danger: "#f00" },
  { primary: "#00f", link: "#0b1f3a", info: "#0ff", success: "#16a34a", warning: "#f97316", danger: "#fbcfe8" },
];

const samples = Object.keys(PALETTES[0]).map((color) => [
  [undefined, "light", "dark"].map((shade) =>
    [Button, Tag, Notification].map((Kind) => Kind(is(color, shade), "Text")),
  ),
  el(".message", is(color), el(".message-header", "Text"), el(".message-body", "Text")),
  p({ class: "help" }, is(color), "Text"),
  ["10", "90"].map((shade) => p(has(`background-${color}-${shade}`, `text-${color}-${shade}-invert`), "Text")),
  a({ href: "/" }, "Link"),
]);

it("gives the exact colour under a strict policy, in themed parts too, and the last one wins", async () => {
  const buttons = [Button(is("primary")), Button(is("link"))];
  const page = await show([
    BrandColors({ primary: "#123456", link: "#F80" }),
    div(BrandColors({ primary: "#7c3aed", info: undefined })).prepare(),
    buttons,
    div(themed("light"), buttons),
    div(themed("dark"), buttons),
  ]);
  expect(await backgrounds(page)).toEqual(Array(3).fill(["rgb(124, 58, 237)", "rgb(255, 136, 0)"]).flat());
});

it.each(
  PALETTES.flatMap((colors) => [
    ["light", "dark", colors],
    ["dark", "light", colors],
    ["system", "dark", colors],
  ]),
)("text is readable in the %s theme on a %s system, with %o", async (theme, colorScheme, colors) => {
  const page = await show([Theme(theme), BrandColors(colors), samples], { colorScheme });
  expect(await axeViolations(page, { runOnly: ["color-contrast"] })).toEqual([]);
});

it("works with local assets and no JavaScript", async () => {
  const assets = assetFiles();
  const html = render(TestPage(BrandColors({ primary: "#7c3aed" }), Button(is("primary"))));
  const server = await listen(async ({ url }, response) => {
    const asset = assets.get(url.replace("/assets/", ""));
    response.writeHead(200, { "content-type": asset?.type ?? "text/html" }).end((await asset?.read()) ?? html);
  });
  onTestFinished(server.close);
  expect(await backgrounds(await visit(server.origin, { javaScriptEnabled: false }))).toEqual(["rgb(124, 58, 237)"]);
});

it("is one style element, with the nonce, when assets come from a CDN", () => {
  const html = render(Document(BrandColors({ link: "#f00" }), BrandColors({ link: "#f00" })), { nonce: "n" });
  const styles = findAll(html, "style").filter((style) => textOf(style).includes("--bulma-link-h:0deg"));
  expect(styles.map((style) => style.attributes)).toEqual([{ nonce: "n" }]);
  expect(html).not.toContain("<script");
});

it("makes nothing but Bulma's variables of the text in its attributes", () => {
  expect(brandRules("a:1}body{display:none;b:url(/x)", "")).toContain(
    "{--bulma-a:1;--bulma-display:none;--bulma-b:url}",
  );
});

it("refuses what is no colour", () => {
  for (const primary of ["red", "#12345", "#fff}", null])
    expect(() => BrandColors({ primary })).toThrow('needs a hex colour such as "#7c3aed" for "primary"');
  expect(() => BrandColors({ accent: "#fff" })).toThrow('has no colour "accent"');
});

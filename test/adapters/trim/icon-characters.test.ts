import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Document, Icon, LocalAssets, raw } from "bulmakit";
import { handler, serveAssets } from "bulmakit/server";
import { trimAssets } from "bulmakit/trim";
import express from "express";
import { afterAll, expect, it } from "vitest";
import { iconCharactersIn } from "../../../adapters/trim/code-points.js";
import { useBrowser } from "../../support/browser.js";
import { start } from "../server/servers.js";

const { visit } = useBrowser();
const folder = mkdtempSync(join(tmpdir(), "bulmakit-characters-"));
afterAll(() => rmSync(folder, { recursive: true }));

const styled = (font, code) => `<style>.mine::before { ${font}; content: "\\${code}" }</style><b class="mine"></b>`;

/** Each has an icon of its own, so that none is kept for the sake of another. */
const BY_VARIABLE_OR_CLASS = [
  styled("font: var(--fa-font-solid)", "f007"),
  styled("font: var(--fa-font-regular)", "f004"),
  styled("font: var(--fa-font-brands)", "f09b"),
  styled("font-family: var(--fa-family-classic); font-weight: 900", "00F0F3"),
  styled("font-family: var(--fa-style-family-classic); font-weight: 900", "e4d0"),
  `<i class="fa-solid" style='--fa: "\\f013"'></i>`,
  '<i class="fa-solid">&#xf030;</i>',
  '<i class="fa-regular">&#61445;</i>',
  '<i class="fa-brands">\uf179</i>',
];
const BY_FAMILY = ['"Font Awesome 7 Free"', '"Font Awesome 5 Free"', "FontAwesome"].map((family) =>
  styled(`font-family: ${family}; font-weight: 900`, "f0e0"),
);

async function trimmedFor(markup) {
  writeFileSync(join(folder, "page.html"), `Icon("house")\n${markup.join("\n")}`);
  return trimAssets({ sources: [folder] });
}

/** A picture of the markup, with the full fonts that the page fetched for it. */
async function shown(markup, trimmed) {
  const boxes = markup.map((html, at) => `<p>${html.replaceAll("mine", `mine${at}`)}</p>`);
  const page = handler(() => Document(LocalAssets("/assets", trimmed), Icon("house"), raw(boxes.join(""))));
  const tab = await visit(await start(express().use("/assets", serveAssets).use(page)));
  // A font that falls short starts the loading of the next, so one `fonts.ready` is not enough.
  await tab.waitForLoadState("networkidle");
  const loaded = await tab.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  const picture = (await tab.locator("body").screenshot()).toString("base64");
  return { picture, fullFonts: loaded.flatMap((address) => address.split("/webfonts/")[1] ?? []) };
}

it("keeps the icons that the sources spell as characters", async () => {
  const { picture } = await shown(BY_VARIABLE_OR_CLASS, undefined);
  expect(await shown(BY_VARIABLE_OR_CLASS, await trimmedFor(BY_VARIABLE_OR_CLASS))).toEqual({ picture, fullFonts: [] });
});

it("takes an icon that no source has from the full font", async () => {
  const markup = [...BY_VARIABLE_OR_CLASS, ...BY_FAMILY];
  const [full, trimmed] = [await shown(markup, undefined), await shown(markup, await trimmedFor([]))];
  expect(trimmed.picture).toBe(full.picture);
  expect(trimmed.fullFonts).toEqual(
    expect.arrayContaining(["fa-solid-900.woff2", "fa-regular-400.woff2", "fa-brands-400.woff2"]),
  );
});

it.each(["\\f007", "\\00F007 ", "\\uf007", "\\u{F007}", "\\\\f007", "0xf007", "&#xF007;", "&#061447;", "\xef\x80\x87"])(
  "reads %s as an icon",
  (text) => expect(iconCharactersIn(`"${text}"`)).toEqual(["\uf007"]),
);

it("takes no other character for an icon", () => {
  expect(iconCharactersIn("\\ufeff \\201c &#8230; &#128512; #f007aa \xef\xbb\xbf")).toEqual([]);
});

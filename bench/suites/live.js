import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { launchChromium } from "../../test/support/chromium.ts";
import { median, report } from "../measure.js";

const entryPoints = [fileURLToPath(new URL("../pages/live.js", import.meta.url))];
const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, write: false });
const browser = await launchChromium();
const page = await browser.newPage();
await page.addScriptTag({ content: outputFiles[0].text });

const rounds = [];
for (let round = 0; round < 60; round++) rounds.push(await page.evaluate((round) => globalThis.round(round), round));
await browser.close();
const timed = rounds.slice(19);

console.log("Changing one cell of a 1,000-row table in Chromium, layout included");
for (const name of ["bulmakit", "preact"]) report(name, median(timed.map((times) => times[name])), { unit: "ms" });
report("time over Preact", median(timed.map(({ bulmakit, preact }) => bulmakit / preact)));

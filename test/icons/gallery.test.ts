import { build } from "esbuild";
import { expect, it } from "vitest";
import { Playground } from "../../stories/icons/gallery.stories.js";
import { useBrowser } from "../support/browser.js";

const { show } = useBrowser();

it("the gallery finds icons as one types, by older names too", async () => {
  const page = await show(Playground.render(Playground.args));
  const contents = `
    import { Playground } from "./stories/icons/gallery.stories.ts";
    Playground.play({ args: Playground.args, canvasElement: document.body });
  `;
  const { outputFiles } = await build({ stdin: { contents, resolveDir: "." }, bundle: true, write: false });
  await page.evaluate(outputFiles[0].text);
  const names = () => page.locator(".cell p:first-of-type").allTextContents();

  await page.fill("input", "Home user");
  expect(await names()).toEqual(["house-user"]);
  await page.fill("input", "no such icon at all");
  expect([await names(), await page.innerText("[role=status]")]).toEqual([[], "Showing 0 of 0 icons."]);
});

import { build } from "esbuild";
import { afterAll, beforeAll } from "vitest";
import { assetFiles } from "../../adapters/server/assets/asset-files.js";
import { ASSETS_PATH } from "../../adapters/storybook/assets-path.js";
import { launchChromium } from "../support/chromium.js";
import { listen } from "../support/listen.js";
import { storyFiles } from "./stories.js";

/** Runs stories through Storybook's own pipeline and the kit's adapter, without the cost of building Storybook. */
const RUNNER = `
  import { composeStory } from "storybook/preview-api";
  import * as preview from "./adapters/storybook/preview.ts";
  const files = { ${storyFiles.map((file) => `"${file}": () => import("./${file}")`).join(",")} };
  window.runStory = async (file, name, theme) => {
    const module = await files[file]();
    const canvasElement = document.createElement("div");
    document.body.replaceChildren(canvasElement);
    await composeStory(module[name], module.default, { ...preview, initialGlobals: { theme } }, {}, name).run({ canvasElement });
    await document.fonts.ready;
  };
`;

/** Shares one page among a file's tests. In it, `runStory(file, name, theme)` shows a story. */
export function useCanvas() {
  let browser, server, page;
  const [canvas, errors] = [{}, []];

  beforeAll(async () => {
    const { outputFiles } = await build({
      stdin: { contents: RUNNER, resolveDir: "." },
      bundle: true,
      format: "esm",
      write: false,
      logLevel: "error",
    });
    const assets = assetFiles();
    server = await listen(async ({ url }, response) => {
      const asset = assets.get(url.replace(`/${ASSETS_PATH}/`, ""));
      if (asset) response.writeHead(200, { "content-type": asset.type }).end(await asset.read());
      else if (url === "/runner.js")
        response.writeHead(200, { "content-type": "text/javascript" }).end(outputFiles[0].text);
      else if (url !== "/") response.writeHead(url === "/favicon.ico" ? 204 : 404).end();
      else {
        response.writeHead(200, { "content-type": "text/html; charset=utf-8" });
        response.end(
          '<!DOCTYPE html><html lang="en"><title>Story</title><script type="module" src="/runner.js"></script><body style="padding:1rem">',
        );
      }
    });
    browser = await launchChromium();
    page = await browser.newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: "reduce" });
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("pageerror", (error) => errors.push(error.message));
    await page.route(
      ({ hostname }) => hostname !== "127.0.0.1",
      (route) => route.abort(),
    );
    await page.goto(server.origin);
    // The headless shell starts with the pointer in the corner, on whatever a story puts there.
    await page.mouse.move(-10, -10);
    // A colour that is still fading in would be judged, or pictured, half way.
    await page.addStyleTag({ content: "*, ::before, ::after { transition: none !important }" });
    Object.assign(canvas, { browser, page });
  });

  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  return { canvas, errors };
}

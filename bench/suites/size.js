import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { OWN_FILES } from "../../dist/components/assets/own-files.js";
import { report } from "../measure.js";

async function kilobytes(contents) {
  const resolveDir = fileURLToPath(new URL("../../dist", import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1024;
}

console.log("Bundles, minified and gzipped");
report("Box, Button and render", await kilobytes('export { Box, Button, render } from "./index.js"'), {
  atMost: 8,
  unit: "KB",
});
const live = 'export { el } from "./index.js"; export { mount, on } from "./adapters/browser/index.js"';
report("el, mount and on, with idiomorph", await kilobytes(live), { atMost: 14, unit: "KB" });
for (const { name, text } of OWN_FILES) {
  report(name.replace(/\.\w+\./, "."), gzipSync(text, { level: 9 }).length / 1024, {
    atMost: /kit\.\w+\.js/.test(name) ? 8 : undefined,
    unit: "KB",
  });
}

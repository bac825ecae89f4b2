import { gzipSync } from "node:zlib";
import { Button, Document, Dropdown, render } from "bulmakit";
import { build } from "esbuild";
import { expect, inject, it } from "vitest";
import { KIT_JS } from "../../components/assets/kit-js.generated.js";

async function bundle(contents, platform = "neutral") {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: inject("packedApp") },
    bundle: true,
    minify: true,
    format: "esm",
    platform,
    write: false,
  });
  return outputFiles[0].text;
}

it.each(["neutral", "browser", "node"])("a bundle for the platform %s holds only what it uses", async (platform) => {
  const code = await bundle('export { Box, Button, render } from "bulmakit"', platform);
  for (const unused of ["DOCTYPE", "fontawesome", "card-header", "ReadableStream", 'blockquote")'])
    expect(code).not.toContain(unused);
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(10 * 1024);
});

it("the main entry needs nothing of Node", async () => {
  expect(await bundle('export * from "bulmakit"')).not.toMatch(/node:|\bprocess\.|\bBuffer\b/);
});

it("the behaviour script is under 5 KB gzipped, and only on pages that use it", () => {
  expect(gzipSync(KIT_JS.text).length).toBeLessThan(5000);
  expect([render(Document(Button())), render(Document(Dropdown("A")))].map((html) => html.includes("<script"))).toEqual(
    [false, true],
  );
});

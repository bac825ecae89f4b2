import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, it } from "vitest";

async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "neutral",
    write: false,
  });
  return outputFiles[0].text;
}

it("a bundle holds only what it uses", async () => {
  const code = await bundle('export { Box, Button, render } from "./index.ts"');
  for (const unused of ["DOCTYPE", "fontawesome", "card-header", "ReadableStream", 'blockquote")'])
    expect(code).not.toContain(unused);
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(10 * 1024);
});

it("the main entry needs nothing of Node", async () => {
  expect(await bundle('export * from "./index.ts"')).not.toMatch(/node:|\bprocess\.|\bBuffer\b/);
});

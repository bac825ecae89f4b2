// Each case needs a process that has trimmed nothing itself.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, inject, it } from "vitest";
import { run } from "../support/run.js";

const folder = mkdtempSync(join(tmpdir(), "bulmakit-trimmed-"));
const out = join(folder, "out");
let paths;

beforeAll(async () => {
  writeFileSync(join(folder, "page.js"), 'Button(Icon("check"))');
  await run(inject("packedApp"), "npx", "--no-install", "bulmakit", "trim", join(folder, "page.js"), "--out", out);
  const names = readdirSync(join(out, "bulmakit")).filter((name) => /^(bulma|icons|watcher)\b/.test(name));
  paths = names.map((name) => `bulmakit/${name}`);
});
afterAll(() => rmSync(folder, { recursive: true }));

/** Runs `setUp`, in which `trimmed` is the file's content and `old` is that as 0.2.0 wrote it, and asks for `wanted`. */
async function serveAfter(setUp, wanted = paths) {
  const code = `
    import { readFileSync } from "node:fs";
    import { Button, Document, LocalAssets, render } from "bulmakit";
    import { serveAssets } from "bulmakit/server";
    const trimmed = JSON.parse(readFileSync(${JSON.stringify(join(out, "trimmed.json"))}, "utf8"));
    const old = { sheets: trimmed.sheets, script: trimmed.script };
    const [errors, statuses, bodies] = [[], [], []];
    console.error = (message) => errors.push(message);
    const result = await (async () => { ${setUp} })();
    for (const path of ${JSON.stringify(wanted)}) {
      const response = await serveAssets(new Request("http://a.test/assets/" + path));
      statuses.push(response.status);
      bodies.push(Buffer.from(await response.arrayBuffer()).toString("base64"));
    }
    console.log(JSON.stringify({ result, errors, statuses, bodies }));`;
  return JSON.parse(await run(inject("equippedApp"), "node", "--input-type=module", "-e", code));
}

it("serveAssets has the files of a trimmed.json that LocalAssets was given", async () => {
  const { bodies, errors } = await serveAfter('LocalAssets("/assets", trimmed)');
  expect([paths.length, errors]).toEqual([6, []]);
  expect(bodies).toEqual(paths.map((path) => readFileSync(join(out, path), "base64")));
});

it("says so, once, if it was given none", async () => {
  expect((await serveAfter("")).errors).toEqual([
    expect.stringContaining("nothing in this process has given trimmed assets to LocalAssets()."),
  ]);
});

it("says nothing about a page of an earlier deployment", async () => {
  const answer = await serveAfter('LocalAssets("/assets", trimmed)', ["bulmakit/bulma.0123456789.css"]);
  expect(answer).toMatchObject({ statuses: [302], errors: [] });
});

it("what 0.2.0 wrote still gives pages their addresses, and serveAssets says what it lacks", async () => {
  const bulma = paths.find((path) => path.startsWith("bulmakit/bulma."));
  expect(
    await serveAfter('return render(Document(LocalAssets("/assets", old), Button()))', [bulma, bulma]),
  ).toMatchObject({
    result: expect.stringContaining(`href="/assets/${bulma}"`),
    statuses: [302, 302],
    errors: [expect.stringMatching(/is from bulmakit 0\.2\.0.* Run `bulmakit trim` again, or serve its folder/)],
  });
});

it.each(["old", "Promise.resolve(trimmed)"])("the admin refuses %s as its assets", async (assets) => {
  const setUp = `const { admin } = await import("bulmakit/admin");
    const options = { db: { withoutPlugins() {} }, user() {}, resources: {}, assets: ${assets} };
    return admin(options).catch(({ message }) => message);`;
  expect((await serveAfter(setUp, [])).result).toMatch(
    /the awaited result of trimAssets\(\).*run `bulmakit trim` again/,
  );
});

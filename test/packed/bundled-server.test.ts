import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, inject, it } from "vitest";
import { run } from "../support/run.js";

const require = createRequire(import.meta.url);
/** It has no node_modules, in it or above it. */
const folder = mkdtempSync(join(tmpdir(), "bulmakit-bundled-"));
const inFolder = (path) => JSON.stringify(join(folder, path));
afterAll(() => rmSync(folder, { recursive: true }));

beforeAll(async () => {
  writeFileSync(join(folder, "page.js"), 'Button(Icon("check"))');
  const command = ["trim", join(folder, "page.js"), "--out", join(folder, "trimmed")];
  await run(inject("packedApp"), "npx", "--no-install", "bulmakit", ...command);
});

/** Bundles imports and the body of an async function, with no option for the kit's sake. Gives the file's name. */
async function bundle(imports, body, { format = "esm", app = "packedApp", ...options } = {}) {
  const file = format === "esm" ? "bundle.mjs" : "bundle.cjs";
  const contents = `${imports}; (async () => { ${body} })().then((result) => console.log(JSON.stringify(result)));`;
  const stdin = { contents, resolveDir: inject(app) };
  const outfile = join(folder, file);
  const { warnings } = await build({ stdin, outfile, bundle: true, platform: "node", format, ...options });
  expect(warnings).toEqual([]);
  return file;
}

/** What the body returns, when its bundle is run. */
const resultOf = async (...code) => JSON.parse(await run(folder, "node", await bundle(...code)));

describe.each([
  { format: "esm" },
  { format: "cjs" },
  { format: "esm", minify: true },
  { format: "cjs", minify: true },
  // With any condition of its own, esbuild takes the files that are meant for Node.
  { format: "esm", conditions: ["production"] },
])("a bundle with %j, and no node_modules", (options) => {
  it("serves and copies every asset", async () => {
    const served = await resultOf(
      'import { copyAssets, serveAssets } from "bulmakit/server"',
      `const served = {};
      for (const path of await copyAssets("copied"))
        served[path] = Buffer.from(await (await serveAssets(new Request("http://a.test/" + path))).arrayBuffer()).toString("base64");
      return served;`,
      options,
    );
    const paths = Object.keys(served);
    const differing = (fileOf) => (path) => readFileSync(fileOf(path), "base64") !== served[path];
    expect(paths.filter(differing((path) => join(folder, "copied", path)))).toEqual([]);
    expect(paths.filter(differing((path) => join(folder, "trimmed", path)))).toEqual([]);
    const ofPackages = paths.filter((path) => path.includes("@"));
    const installed = (path) => require.resolve(path.replace(/@[\d.]+/, "").replace(/^font/, "@fortawesome/font"));
    expect([ofPackages.length, ofPackages.filter(differing(installed))]).toEqual([6, []]);
    expect(paths).toContain("bulmakit/push-worker.js");
  });

  it("has the other entry points", async () => {
    writeFileSync(join(folder, ".env"), 'SHOP_NAME="A shop" # Its name');
    writeFileSync(join(folder, "shop.db"), "");
    const result = await resultOf(
      `import { render } from "bulmakit";
      import { csvResponse } from "bulmakit/dashboard";
      import { connect, setting } from "bulmakit/deploy";
      import { convert, html } from "bulmakit/markup";
      import * as signIn from "bulmakit/sign-in";`,
      `const csv = csvResponse({ label: "Rows", columns: [{ key: "name", label: "Name" }] }, [{ name: "a,b" }]);
      const japanese = Buffer.concat([Buffer.from('<meta charset="shift_jis"><p>'), Buffer.from([0x93, 0xfa])]);
      const lacking = await connect({ address: "sqlite:shop.db" }).catch(({ message }) => message);
      return [await csv.text(), render(html\`<b>\${"<"}</b>\`), convert(japanese), setting("SHOP_NAME"), lacking, Object.keys(signIn)];`,
      { ...options, app: "equippedApp", external: ["pg", "mysql2", "libsql", "better-auth"] },
    );
    expect(result).toEqual([
      'Name\r\n"a,b"\r\n',
      "<b>&lt;</b>",
      expect.stringContaining('"日"'),
      "A shop",
      expect.stringContaining("needs the package libsql"),
      expect.arrayContaining(["createSignIn"]),
    ]);
  });

  it("has an admin that serves what its pages link, trimmed or not", async () => {
    const [full, trimmed] = await resultOf(
      `import { createRequire } from "node:module";
      import { admin } from "bulmakit/admin";
      import { Kysely, SqliteDialect } from "kysely";
      import trimmed from ${inFolder("trimmed/trimmed.json")};`,
      // The driver is native code, which no bundle can hold.
      `const Database = createRequire(${JSON.stringify(import.meta.url)})("libsql");
      const database = new Database(":memory:");
      database.exec("create table notes (id integer primary key, body text)");
      const db = new Kysely({ dialect: new SqliteDialect({ database }) });
      const results = [];
      for (const assets of [undefined, trimmed]) {
        const app = await admin({ db, assets, user: () => "me", resources: { notes: { fields: { body: {} } } } });
        const get = (path) => app(new Request("http://a.test" + path));
        const linked = (await (await get("/notes")).text()).match(/(?<=(href|src)=")[^"]+\\.(css|js)(?=")/g);
        results.push(Object.fromEntries(await Promise.all(linked.map(async (path) => [path, (await get(path)).status]))));
      }
      return results;`,
      { ...options, app: "equippedApp" },
    );
    expect(Object.keys(full).join()).toContain("bulma.min.css");
    expect(Object.keys(trimmed).join()).toContain("/watcher.");
    expect(new Set(Object.values({ ...full, ...trimmed }))).toEqual(new Set([200]));
  });

  it("names the way to trim", async () => {
    const body = 'return trimAssets({ sources: ["page.js"] }).catch(({ message }) => message);';
    expect(await resultOf('import { trimAssets } from "bulmakit/trim"', body, options)).toBe(
      "trimAssets() needs Node and node_modules, and cannot load postcss here. For a bundled server, run " +
        "`bulmakit trim <sources> --out <folder>` before bundling, and give LocalAssets() or admin() the trimmed.json that it writes.",
    );
  });
});

it.each([[undefined], [["production"]]])(
  "with the conditions %j, only a bundle that serves assets has them, with their licences",
  async (conditions) => {
    const textWith = async (name) => {
      const file = await bundle(`import { ${name} } from "bulmakit/server"`, `return ${name}`, {
        minify: true,
        conditions,
      });
      return readFileSync(join(folder, file), "utf8");
    };
    const notices = ["Jeremy Thomas", "SIL OPEN FONT LICENSE", "Fonticons, Inc."];
    const [without, serving] = [await textWith("handler"), await textWith("serveAssets")];
    expect(notices.filter((notice) => serving.includes(notice))).toEqual(notices);
    expect(notices.filter((notice) => without.includes(notice))).toEqual([]);
    expect(without.length).toBeLessThan(100_000);
  },
);

it("Node loads the copies only when one is asked for", async () => {
  const code = `
    import { Session } from "node:inspector";
    const [session, loaded] = [new Session(), []];
    session.connect();
    session.on("Debugger.scriptParsed", ({ params }) => loaded.push(params.url));
    session.post("Debugger.enable");
    const hasCopies = () => loaded.some((url) => url.endsWith("/package-contents.js"));
    const { serveAssets } = await import("bulmakit/server");
    const before = hasCopies();
    await serveAssets(new Request("http://a.test/bulma@1.0.4/css/bulma.min.css"));
    console.log(before, hasCopies());`;
  expect(await run(inject("packedApp"), "node", "--input-type=module", "-e", code)).toBe("false true");
});

it("a bundle can require the kit", async () => {
  const body = 'const { Box, render } = require("bulmakit"); return render(Box(require("bulmakit/html").p("Hi")));';
  expect(await resultOf("", body, { format: "cjs" })).toBe('<div class="box"><p>Hi</p></div>');
});

import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { many } from "../../adapters/server/cache/site.js";
import { clientFor, posting } from "../../adapters/server/stacks/client.js";
import { freePort, listen } from "../../support/listen.js";

const folder = inject("packedApp");
const tool = (name) => resolve("test/full/node_modules/.bin", name);

/** "hello" as one raw block of Zstandard, for which Node 20 has no encoder. */
const ZSTD = Buffer.from("28b52ffd200529000068656c6c6f", "hex");
const CODED = {
  gzip: gzipSync("hello"),
  deflate: deflateSync("hello"),
  br: brotliCompressSync("hello"),
  zstd: ZSTD,
  "gzip, gzip": gzipSync(gzipSync("hello")),
  compress: Buffer.from("not decoded"),
};

let upstream;
beforeAll(async () => {
  upstream = await listen(({ url }, response) => {
    const coding = decodeURIComponent(url.slice(1));
    response.writeHead(200, { "content-encoding": coding }).end(CODED[coding]);
  });
  copyFileSync(new URL("app.js", import.meta.url), join(folder, "app.mjs"));
  symlinkSync(resolve("node_modules/hono"), join(folder, "node_modules/hono"));
});
afterAll(() => upstream.close());

function serving(server, port) {
  const options = `{ hostname: "127.0.0.1", port: ${port}, fetch: app.fetch, handler: app.fetch, development: false }`;
  writeFileSync(join(folder, `${server}.mjs`), `import app from "./app.mjs"; ${server}.serve(${options});`);
  return `${server}.mjs`;
}

/** For each runtime, the arguments that serve the app on a loopback port. */
const RUNTIMES = {
  bun: (port) => ["--no-install", serving("Bun", port)],
  deno: (port) => ["run", "--allow-net=127.0.0.1", "--allow-env", "--allow-read", serving("Deno", port)],
  async workerd(port) {
    const bundle = { bundle: true, format: "esm", external: ["node:*"], conditions: ["workerd"] };
    await build({ ...bundle, entryPoints: [join(folder, "app.mjs")], outfile: join(folder, "worker.js") });
    const config = `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        services = [
          (name = "main", worker = (
            modules = [(name = "worker.js", esModule = embed "worker.js")],
            compatibilityDate = "2026-01-01",
            compatibilityFlags = ["nodejs_compat"],
            globalOutbound = "upstream"
          )),
          (name = "upstream", external = (address = "${new URL(upstream.origin).host}", http = ()))
        ],
        sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")]
      );`;
    writeFileSync(join(folder, "config.capnp"), config);
    return ["serve", "config.capnp"];
  },
};

describe.each(Object.keys(RUNTIMES))("the packed package in %s", (runtime) => {
  let child, ask;
  beforeAll(async () => {
    const port = await freePort();
    const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
    child = spawn(tool(runtime), await RUNTIMES[runtime](port), {
      cwd: folder,
      env,
      stdio: ["ignore", "ignore", "pipe"],
    });
    let log = "";
    child.stderr.on("data", (chunk) => (log += chunk));
    ask = clientFor(`http://127.0.0.1:${port}`);
    while ((await ask("/")).status === undefined) {
      if (child.exitCode !== null) throw new Error(`${runtime} did not start:\n${log}`);
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  });
  afterAll(() => child?.kill("SIGKILL") && once(child, "exit"));
  const text = async (path, options) => (await ask(path, options)).text;

  test("renders a page, and answers 304", async () => {
    const { text, headers } = await ask("/page");
    expect(text).toContain('<div class="box"><h1 class="title is-1">&lt;Café&gt;</h1></div>');
    expect((await ask("/page", { headers: { "if-none-match": headers.etag } })).status).toBe(304);
  });

  test.each(["/cached", "/streamed"])("shares one render of %s, keeps it, and drops it", async (path) => {
    const texts = new Set([...(await many(5, () => text(path))), await text(path)]);
    expect([texts.size, await text("/clear", { method: "POST" })]).toEqual([1, "true"]);
    expect(texts).not.toContain(await text(path));
  });

  test("goes on when its store is down", async () => {
    expect([await text("/broken"), await text("/broken")]).toEqual(["false", "false"]);
  });

  test("keeps middleware's headers, and stores no page to which it adds a cookie", async () => {
    const [first, second] = [await ask("/session"), await ask("/session")];
    expect([first.headers["x-early"], first.cookies]).toEqual(["1", ["session=1"]]);
    expect(first.text).not.toBe(second.text);
  });

  test("lets no path past a guard", async () => {
    for (const path of ["/x/../admin", "/x/%2e%2e/admin", "/x\\..\\admin"])
      expect([400, 403], path).toContain((await ask(path)).status);
  });

  test("shows that an export failed", async () => {
    expect((await ask("/export?rows=0")).status).toBe(500);
    expect(await ask("/export?rows=100")).toMatchObject({ status: 200, complete: false });
  });

  test("reads a form", async () => {
    const entries = Object.entries({ name: "Lamp", file: new File(["text"], "a.txt") });
    expect(await text("/form", await posting(entries, true))).toBe("Lamp text");
  });

  test.each(Object.keys(CODED))("passes on a response in %s, decoded or with its label", async (coding) => {
    const from = `${upstream.origin}/${encodeURIComponent(coding)}`;
    const options = { headers: { "accept-encoding": "gzip, deflate, br, zstd, compress" } };
    const { bytes, headers } = await ask(`/fetched?${new URLSearchParams({ from })}`, options);
    const label = headers["content-encoding"];
    expect([label, bytes]).toEqual(label ? [coding, CODED[coding]] : [undefined, Buffer.from("hello")]);
  });
});

import { text } from "node:stream/consumers";
import { Box, Document, Field, Icon, Input, raw, render, renderStream, Script, scopedCss } from "bulmakit";
import { DataTable } from "bulmakit/dashboard";
import { a } from "bulmakit/html";
import { handler, pageCache } from "bulmakit/server";
import { expect, it } from "vitest";

const hasScript = (html) => /<head>.*<script data-bk-has=.*<\/head>/s.test(html);
const idsIn = (html) => html.match(/(?<= id=")[^"]+/g);
const ask = async (serve, path, headers) => serve(new Request(`http://localhost${path}`, { headers }));

it.each([
  ["an attribute", a({ "hx-get": "/" })],
  ["its long form", a({ "data-hx-get": "/" })],
  ["an attribute of the body", { "hx-boost:inherited": "true" }],
  ["raw markup", raw('<a hx-post="/"></a>')],
  ["its script", Script("/vendor/htmx.min.js")],
])("a document that shows htmx by %s has the script, streamed or not", async (_, item) => {
  expect(hasScript(render(Document(item)))).toBe(true);
  expect(hasScript(await text(renderStream(Document(item, Promise.resolve("Later")))))).toBe(true);
});

it("a boolean switches boosting on or off", () => {
  expect(render(a({ "hx-boost": false, "hx-push-url": true, "hx-get": false }))).toBe(
    '<a hx-boost="false" hx-push-url="true"></a>',
  );
});

it("another document has none", () => {
  const table = DataTable({ label: "Rows", rows: [], columns: [{ key: "a", label: "A" }], exportHref: "/csv" });
  expect(hasScript(render(Document("About htmx and hx-get", table)))).toBe(false);
});

it("a document, a fragment and the fragments of two routes share no id", async () => {
  const field = Field("Name", Input());
  const serve = handler(() => field);
  const served = await Promise.all(["/a", "/b", "/b?q=1"].map(async (path) => (await ask(serve, path)).text()));
  const ids = [render(Document(field)), render(field), ...served].flatMap(idsIn);
  expect([ids.length, new Set(ids).size, ids[3]]).toEqual([5, 4, ids[4]]);
});

it.each([false, true])("a fragment has its assets only if the page asks, where stream is %s", async (stream) => {
  const content = Box(scopedCss("color: red"), Icon("check"));
  const serve = handler(() => content, { stream, cache: pageCache({ ttl: 60 }) });
  const bodyFor = async (header) => (await ask(serve, "/", header && { "bk-assets": header })).text();
  expect(await bodyFor()).toBe(render(content));
  const local = await bodyFor("local");
  expect(local).toMatch(/<template data-bk-assets="[^"]+"><link [^>]*href="\/bk-assets\/.*color: red.*<\/template>$/);
  const keys = /data-bk-assets="([^"]+)/.exec(local)[1];
  expect(await bodyFor(`inline ${keys}`)).toMatch(/<template data-bk-assets=""><style>[^<]+<\/style><\/template>$/);
  expect(await bodyFor()).toBe(render(content));
});

it("a document's answer does not depend on that header", async () => {
  const page = Document(Icon("check"));
  const response = await ask(
    handler(() => page),
    "/",
    { "bk-assets": "local" },
  );
  expect([response.headers.get("vary"), await response.text()]).toEqual([null, render(page)]);
});

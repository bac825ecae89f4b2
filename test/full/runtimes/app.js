// An app for any runtime with fetch handlers. It is copied beside the installed package.
import { Box, Document, Title } from "bulmakit";
import { csvResponse, readForm } from "bulmakit/dashboard";
import { handler, pageCache } from "bulmakit/server";
import { Hono } from "hono";
import { setCookie } from "hono/cookie";

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const onError = () => {};
const anything = { "~standard": { version: 1, vendor: "test", validate: (value) => ({ value }) } };
const down = () => Promise.reject(new Error("The store is down."));

let renders = 0;
const counted = async () => String((await pause(200), ++renders));
const cache = pageCache();
const broken = pageCache({ store: { get: down, set: down, invalidate: down }, onError });

async function* rows(count) {
  for (let row = 0; row < count; row++) yield { text: "x".repeat(1000) };
  await pause(200);
  throw new Error("The query failed.");
}

const exported = ({ url }) =>
  csvResponse({ label: "Rows", columns: [{ key: "text", label: "Text" }] }, rows(Number(url.split("=")[1])));

async function posted(request) {
  const { value } = await readForm({ schema: anything, fields: { name: {}, file: { type: "file" } } }, request);
  return `${value.name} ${await value.file.text()}`;
}

async function session(c, next) {
  c.header("x-early", "1");
  await next();
  await pause(5);
  setCookie(c, "session", "1");
}

const app = new Hono()
  .get(
    "/page",
    handler(() => Document(Box(Title(1, "<Café>")))),
  )
  .get("/cached", handler(counted, { cache }))
  .get(
    "/streamed",
    handler(() => ["a", counted()], { cache, stream: true }),
  )
  .get(
    "/broken",
    handler(async () => String(await broken.clear()), { cache: broken }),
  )
  .get("/session", session, handler(counted, { cache }))
  .post(
    "/clear",
    handler(async () => String(await cache.clear())),
  )
  .get("/export", handler(exported, { onError }))
  .post("/form", handler(posted))
  .get(
    "/fetched",
    handler(({ url }) => fetch(new URL(url).searchParams.get("from"))),
  )
  .use("/admin/*", async (c) => c.body(null, 403))
  .get(
    "*",
    handler(({ url }) => new URL(url).pathname),
  );

export default { fetch: app.fetch };

// One process of an app whose pages are cached in Redis. Arguments: its name, and the port of Redis on loopback.
import { createServer } from "node:http";
import { Menu, MenuLink, render } from "bulmakit";
import { handler, pageCache, redisStore, toResponse } from "bulmakit/server";
import { createClient } from "redis";

const [name, port] = process.argv.slice(2);
const client = createClient({ socket: { host: "127.0.0.1", port: Number(port) } });
await client.on("error", () => {}).connect();

const cache = pageCache({ store: redisStore(client), timeout: 30_000 });
const held = [];
let renders = 0;
let builds = 0;

const menuFor = cache.prepareByKey("menu", (role) => Menu(MenuLink("/", `${role} ${name}${++builds}`)));

async function respond(request) {
  const { pathname, searchParams } = new URL(request.url);
  if (request.method === "POST") {
    if (pathname === "/invalidate") return String(await cache.invalidate(await request.json()));
    if (pathname === "/menu") return /href="\/">(.*?)</.exec(render(await menuFor(await request.json())))[1];
    if (pathname === "/invalidate-menu") return String(await menuFor.invalidate(...(await request.json())));
    if (pathname === "/release") held.splice(0).forEach((release) => release());
    // Answers come in order, so by now Redis has done all that this process asked of it.
    await client.ping();
    return String(held.length);
  }
  const page = `${name}${++renders}`;
  if (request.headers.has("x-hold")) await new Promise((release) => held.push(release));
  return toResponse(page, { tags: searchParams.getAll("tag") });
}

const server = createServer(handler(respond, { cache }));
server.listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("disconnect", () => process.exit());

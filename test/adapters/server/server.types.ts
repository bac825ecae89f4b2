import { createServer } from "node:http";
import { createServer as createHttp2Server } from "node:http2";
import { serve } from "@hono/node-server";
import { Box, Menu, type Node } from "bulmakit";
import { handler, pageCache, prepareByKey, redisStore, send, serveAssets, toResponse } from "bulmakit/server";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { Redis } from "ioredis";
import { createClient, createClientPool, createSentinel } from "redis";

const cache = pageCache({ store: redisStore(createClient()), key: (request) => request.headers.get("x-role") });
const page = handler(async (request) => (request.url ? Box(await request.text()) : toResponse(Box())), { cache });

createServer(page);
createHttp2Server(page);
createHttp2Server((_, response) => void send(response, Box()));
Fastify({ http2: true }).get("/", page);
for (const client of [new Redis(), createClientPool(), createSentinel({ name: "a", sentinelRootNodes: [] })])
  redisStore(client);
serve({ fetch: page });
export const response: Promise<Response> = page(new Request("http://localhost/"));

express()
  .use("/assets", serveAssets)
  .get("/", page)
  .get("/send", (_, response) => send(response, Box()));
Fastify()
  .get("/assets/*", serveAssets)
  .get("/", page)
  .get("/send", (_, reply) => send(reply, Box()));
new Hono()
  .get("/assets/*", serveAssets)
  .get("/", page)
  .get("/send", (c) => toResponse(Box(), { request: c.req.raw }))
  .get("/kept", (c) => toResponse(Box(), { request: c }));

// Astro, SvelteKit and React Router give a context, Cloudflare Pages a generic one, and Next.js a second argument.
export const route: (context: { request: Request; params: Record<string, string> }) => Promise<Response> = page;
export const onRequest: <Env>(context: { request: Request & { cf?: object }; env: Env }) => Promise<Response> =
  serveAssets;
export const nextRoute: (
  request: Request & { nextUrl: URL },
  context: { params: Promise<object> },
) => Promise<Response> = page;
export const nextParameters: Parameters<typeof page> = [new Request("http://localhost/")];
export const own = (context: { request: Request }) => toResponse(Box(), { request: context });
// @ts-expect-error A context needs a web Request.
void page({ request: { url: "/" } });

// @ts-expect-error A plain object is not content.
handler(() => ({ status: 404 }));
// @ts-expect-error A client is not a store.
pageCache({ store: createClient() });
// @ts-expect-error A key is a string.
pageCache({ key: () => ({ role: "admin" }) });

const menuFor = prepareByKey((role: string, level: number) => Menu(role, level));
export const menu: Node = menuFor("admin", 1);
export const later: Promise<Node> = prepareByKey(async (role: string) => Menu(role))("admin");
menuFor.invalidate("admin");
// @ts-expect-error The first part is a string.
menuFor.invalidate(1);
// @ts-expect-error An object cannot be a key.
prepareByKey((user: { role: string }) => Menu(user.role));

const sharedMenuFor = pageCache().prepareByKey("menu", (role: string) => Menu(role));
export const shared: Promise<Node> = sharedMenuFor("admin");
export const dropped: Promise<boolean> = sharedMenuFor.invalidate("admin");

import { createServer, request } from "node:http";
import { getRequestListener } from "@hono/node-server";
import { send, toResponse } from "bulmakit/server";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { onTestFinished } from "vitest";

/** Serves on a free loopback port until the test ends, and gives the origin. */
export async function start(listener) {
  const server = createServer(listener);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => new Promise((resolve) => server.close(resolve).closeAllConnections()));
  return `http://127.0.0.1:${server.address().port}`;
}

/** Serves the Fastify app that `setUp` has given its routes. */
export async function startFastify(setUp) {
  const app = Fastify({ forceCloseConnections: true });
  setUp(app);
  onTestFinished(() => app.close());
  return app.listen({ port: 0, host: "127.0.0.1" });
}

/** Hono's server replaces these two, for the whole process. */
export function restoreGlobals() {
  const { Request, Response } = globalThis;
  onTestFinished(() =>
    Object.defineProperties(globalThis, { Request: { value: Request }, Response: { value: Response } }),
  );
}

function startHono(app) {
  restoreGlobals();
  return start(getRequestListener(app.fetch));
}

/** For each server: how its user mounts a handler under /base, and how they send content from a route of their own. */
export const SERVERS = [
  {
    name: "node:http",
    mount: (handler) => start(handler),
    route: (content, init) =>
      start((_, response) =>
        send(response, content(), init).catch(() => response.destroyed || response.writeHead(500).end()),
      ),
  },
  {
    name: "Express",
    mount: (handler) => start(express().use("/base", handler)),
    route: (content, init) => start(express().use("/base", (_, response) => send(response, content(), init))),
  },
  {
    name: "Fastify",
    mount: (handler) =>
      startFastify((app) => {
        app.addContentTypeParser("application/x-www-form-urlencoded", (_request, _body, done) => done(null));
        app.get("/base/*", handler).post("/base/*", handler);
      }),
    route: (content, init) => startFastify((app) => app.get("/base/*", (_, reply) => send(reply, content(), init))),
  },
  {
    name: "Hono",
    mount: (handler) => startHono(new Hono().all("/base/*", handler)),
    route: (content, init) =>
      startHono(new Hono().get("/base/*", (c) => toResponse(content(), { ...init, request: c.req.raw }))),
  },
];

/** Sends exactly this, and gives exactly what came back: `fetch` adds headers, cleans paths and decodes bodies. */
export function ask(origin, path, options = {}) {
  return new Promise((resolve, reject) => {
    const asked = request(origin, { path, agent: false, ...options }, (response) => {
      const chunks = [];
      response.on("data", (chunk) => chunks.push(chunk)).on("error", () => {});
      response.on("close", () => {
        const bytes = Buffer.concat(chunks);
        const { statusCode: status, headers, complete } = response;
        resolve({ status, headers, bytes, text: bytes.toString(), complete });
      });
    });
    asked.on("error", reject).end();
  });
}

/** Content with no end, which tells how far it was read and whether it was closed. */
export function endless(chunk = "more") {
  const state = { count: 0, closed: false };
  state.content = (async function* () {
    try {
      for (;;) {
        state.count++;
        yield chunk;
        await new Promise((resolve) => setImmediate(resolve));
      }
    } finally {
      state.closed = true;
    }
  })();
  return state;
}

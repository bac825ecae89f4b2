/*
 * The same small app on each server, behind the middleware that is usual there:
 *
 * - Security headers, cookies, compression, and parsers for forms and uploads.
 * - A guard that answers 403 under /admin, and on the host admin.test.
 * - Under /session, a session with a token, which the page gets as the request header X-Token.
 * - `?early=name:value` sets a header before the handler, and `?late=name:value` at the last moment.
 * - The header X-Router-Host of the request, which holds the host name that the framework saw.
 * - /old/… is rewritten to /new/…, where the server has a way to do that.
 * - `route` answers under /route, from a function of the app's own, and `app` answers all else.
 */
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import http from "node:http";
import http2 from "node:http2";
import fastifyCompress from "@fastify/compress";
import fastifyCookie from "@fastify/cookie";
import fastifyFormbody from "@fastify/formbody";
import fastifyHelmet from "@fastify/helmet";
import fastifyMultipart from "@fastify/multipart";
import fastifySession from "@fastify/session";
import { getRequestListener } from "@hono/node-server";
import { send, toResponse } from "bulmakit/server";
import compression from "compression";
import cookieParser from "cookie-parser";
import cookieSession from "cookie-session";
import express5 from "express";
import expressSession from "express-session";
import express4 from "express4";
import Fastify from "fastify";
import helmet from "helmet";
import { Hono } from "hono";
import { CookieStore, sessionMiddleware } from "hono-sessions";
import { compress } from "hono/compress";
import { secureHeaders } from "hono/secure-headers";
import multer from "multer";
import onHeaders from "on-headers";
import { onTestFinished } from "vitest";
import { restoreGlobals } from "../servers.js";
import { clientFor } from "./client.js";

const secret = "a secret that is only for these tests";

function asked(target, when) {
  return new URLSearchParams(target.split("?")[1]).getAll(when).map((header) => header.split(/:(.*)/, 2));
}

function settingHeaders(request, response, next) {
  const set = (when) => asked(request.url, when).forEach(([name, value]) => response.appendHeader(name, value));
  set("early");
  onHeaders(response, () => set("late"));
  next();
}

function givingToken(request, _response, next) {
  if (request.url.includes("/session")) request.headers["x-token"] = request.session.token ??= randomUUID();
  next();
}

function rewriting(request, _response, next) {
  request.url = request.url.replace(/^\/old\//, "/new/");
  next();
}

function plain({ app, route }) {
  const chain = [helmet(), compression(), cookieParser(), cookieSession({ secret }), multer().any()];
  chain.push(settingHeaders, givingToken, rewriting);
  return (request, response) => {
    const answer = () => {
      const host = (request.headers["x-router-host"] = (request.authority ?? request.headers.host).split(":")[0]);
      if (request.url.startsWith("/admin") || host === "admin.test") return response.writeHead(403).end();
      if (!request.url.startsWith("/route")) return app(request, response);
      return Promise.resolve(route(request))
        .then((content) => send(response, content))
        .catch(() => response.headersSent || response.writeHead(500).end());
    };
    chain.reduceRight((next, middleware) => () => middleware(request, response, next), answer)();
  };
}

function onExpress(express) {
  return ({ app, route, trustProxy = false }) =>
    express()
      .set("trust proxy", trustProxy)
      .set("env", "test")
      .use(helmet(), compression(), cookieParser(secret))
      .use(expressSession({ secret, resave: false, saveUninitialized: false }))
      .use(express.json(), express.urlencoded({ extended: true }), multer().any())
      .use(settingHeaders, givingToken, rewriting)
      .use((request, response, next) => {
        request.headers["x-router-host"] = request.hostname;
        return request.hostname === "admin.test" ? response.sendStatus(403) : next();
      })
      .use("/admin", (_, response) => response.sendStatus(403))
      .use("/route", (request, response, next) =>
        Promise.resolve(route(request))
          .then((content) => send(response, content))
          .catch(next),
      )
      .use("/new", app)
      .use(app);
}

async function onFastify({ app, route, trustProxy }, isHttp2) {
  const rewriteUrl = (request) => request.url.replace(/^\/old\//, "/new/");
  const server = Fastify({ http2: isHttp2, trustProxy, rewriteUrl });
  await server.register(fastifyHelmet).register(fastifyCompress).register(fastifyCookie);
  await server.register(fastifySession, { secret, saveUninitialized: false, cookie: { secure: false } });
  await server.register(fastifyFormbody).register(fastifyMultipart, { attachFieldsToBody: true });
  const set = (when, request, reply) => asked(request.url, when).forEach((header) => reply.header(...header));
  server.addHook("preHandler", async (request, reply) => {
    request.headers["x-router-host"] = request.hostname;
    if (request.url.startsWith("/admin") || request.hostname === "admin.test") return reply.code(403).send();
    set("early", request, reply);
    givingToken(request, reply, () => {});
  });
  server.addHook("onSend", async (request, reply) => {
    await new Promise(setImmediate);
    set("late", request, reply);
  });
  server.all("/route", async (request, reply) => send(reply, await route(request))).all("/*", app);
  await server.ready();
  return server.routing;
}

/** The Hono app alone, since it also runs with no server. */
export function honoApp({ app, route }) {
  const set = (when, c) => asked(c.req.url, when).forEach((header) => c.header(...header, { append: true }));
  return new Hono()
    .use(secureHeaders(), compress())
    .use(async (c, next) => {
      const { hostname } = new URL(c.req.url);
      if (hostname === "admin.test") return c.body(null, 403);
      c.req.raw.headers.set("x-router-host", hostname);
      set("early", c);
      await next();
      await new Promise(setImmediate);
      set("late", c);
    })
    .use("/admin/*", async (c) => c.body(null, 403))
    .use("/session/*", sessionMiddleware({ store: new CookieStore(), encryptionKey: secret }), async (c, next) => {
      const session = c.get("session");
      if (!session.get("token")) session.set("token", randomUUID());
      c.req.raw.headers.set("x-token", session.get("token"));
      await next();
    })
    .all("/route", async (c) => toResponse(await route(c.req.raw), { request: c }))
    .all("*", app)
    .onError((_, c) => c.text("Failed", 500));
}

function onHono(parts) {
  restoreGlobals();
  return getRequestListener(honoApp(parts).fetch);
}

function stack(name, listenerFor, traits) {
  async function start(parts) {
    const server = (traits.http2 ? http2 : http).createServer(await listenerFor(parts, traits.http2));
    const sockets = new Set();
    server.on("connection", (socket) => sockets.add(socket));
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => {
      sockets.forEach((socket) => socket.destroy());
      server.close();
    });
    const { port } = server.address();
    return Object.assign(clientFor(`http://127.0.0.1:${port}`, traits.http2), { port });
  }
  return { name, start, ...traits };
}

export const STACKS = [
  stack("node:http", plain, { rewrites: true }),
  stack("node:http2", plain, { rewrites: true, http2: true }),
  stack("Express 4", onExpress(express4), { rewrites: true, knowsProxies: true }),
  stack("Express 5", onExpress(express5), { rewrites: true, knowsProxies: true }),
  stack("Fastify", onFastify, { rewrites: true, knowsProxies: true }),
  stack("Fastify on HTTP/2", onFastify, { rewrites: true, knowsProxies: true, http2: true }),
  stack("Hono", onHono, {}),
  stack("Hono on HTTP/2", onHono, { http2: true }),
];

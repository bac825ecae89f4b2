import type { Content } from "../../core/index.js";
import { kindOf } from "../../core/internal.js";
import { type HonoContext, type RouteContext, webVisitOf } from "./hosts/hono-visit.js";
import { type NodeResponse, rawOf } from "./hosts/node-response.js";
import { NodeVisit } from "./hosts/node-visit.js";
import { type PageInit, renderReply } from "./render-reply.js";
import { isResponse, type Reply, replyOf, responseOf, statusReply } from "./hosts/reply.js";
import { startedReply } from "./hosts/streamed-body.js";
import { onUnawaitedFailure } from "./hosts/unawaited-failure.js";
import { tailor, type Visit } from "./hosts/visit.js";
import { writeReply } from "./hosts/write-reply.js";

async function replyWith(content: Content | Response, init: PageInit, visit: Visit | undefined): Promise<Reply> {
  if (visit?.refusal === 400) return statusReply(400);
  const reply = isResponse(content) ? replyOf(content) : await renderReply(content, init, visit);
  return startedReply(visit ? tailor(reply, visit) : reply, visit);
}

/**
 * Renders content as a web `Response`, or waits for the first byte of one. Given the `request`, it fills in the
 * render's `url`, answers HEAD and `If-None-Match`, and stops when the client leaves. Given Hono's context as that, it
 * also keeps the headers that were set there.
 * @example app.get("/", (c) => toResponse(page, { request: c }));
 */
export async function toResponse(
  content: Content | Response,
  init: PageInit & { request?: Request | HonoContext | RouteContext | undefined } = {},
): Promise<Response> {
  const visit = webVisitOf(init.request);
  if (init.request && !visit)
    throw new TypeError(
      `The request option takes a context with a \`request\`, a web Request or Hono's context, and not ${kindOf(init.request)}.`,
    );
  const reply = await replyWith(content, init, visit);
  return visit ? visit.respond(reply) : responseOf(reply);
}

async function write(response: NodeResponse, content: Content | Response, init: PageInit): Promise<void> {
  const visit = new NodeVisit(response);
  try {
    const status = init.status ?? rawOf(response).statusCode;
    await writeReply(await replyWith(content, { ...init, status }, visit), visit);
  } catch (error) {
    if (!visit.signal.aborted || error !== visit.signal.reason) throw error;
  }
}

/**
 * Renders content, or copies a web `Response`, to a response of node:http, node:http2, Express or Fastify. It rejects
 * if the render fails, and just stops if the client leaves.
 * @example app.get("/", (request, response, next) => send(response, page).catch(next));
 */
export function send(response: NodeResponse, content: Content | Response, init: PageInit = {}): Promise<void> {
  const sent = write(response, content, init);
  // Express 4 ignores the promise that a route returns, and a rejection that nobody handles ends the process.
  const next = (response as { req?: { next?: (error: unknown) => void } } | undefined)?.req?.next;
  return typeof next === "function" ? onUnawaitedFailure(sent, next) : sent;
}

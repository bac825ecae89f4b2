import type { Content } from "../../core/index.js";
import { type NodeResponse, NodeVisit, rawOf } from "./node-visit.js";
import { type PageInit, renderReply } from "./render-reply.js";
import { isResponse, replyOf, responseOf, statusReply } from "./reply.js";
import { tailor, WebVisit } from "./visit.js";
import { writeReply } from "./write-reply.js";

/**
 * Renders content as a web `Response`. Given the `request`, it fills in the render's `url`, answers HEAD and
 * `If-None-Match`, and stops when the client leaves.
 * @example app.get("/", (c) => toResponse(page, { request: c.req.raw }));
 */
export async function toResponse(
  content: Content,
  init: PageInit & { request?: Request | undefined } = {},
): Promise<Response> {
  const visit = init.request && new WebVisit(init.request);
  const reply = await renderReply(content, init, visit);
  return responseOf(visit ? tailor(reply, visit) : reply);
}

/**
 * Renders content, or copies a web `Response`, to a response of node:http, Express or Fastify. It rejects if the render
 * fails, and just stops if the client leaves.
 * @example app.get("/", (request, response) => send(response, page));
 */
export async function send(response: NodeResponse, content: Content | Response, init: PageInit = {}): Promise<void> {
  const visit = new NodeVisit(response);
  if (visit.url === "") return writeReply(statusReply(400), visit);
  try {
    const status = init.status ?? rawOf(response).statusCode;
    const reply = isResponse(content) ? replyOf(content) : await renderReply(content, { ...init, status }, visit);
    await writeReply(tailor(reply, visit), visit);
  } catch (error) {
    if (!visit.signal.aborted || error !== visit.signal.reason) throw error;
  }
}

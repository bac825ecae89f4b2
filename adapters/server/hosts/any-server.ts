import { type HonoContext, type RouteContext, webVisitOf } from "./hono-visit.js";
import type { NodeResponse, RawRequest } from "./node-response.js";
import { NodeVisit } from "./node-visit.js";
import { type Reply, statusReply } from "./reply.js";
import { startedReply, Unfinished, watched } from "./streamed-body.js";
import { tailor, type Visit } from "./visit.js";
import { writeReply } from "./write-reply.js";

/**
 * A fetch handler that is also a listener for node:http and node:http2, and a route for Express, Fastify, Hono and
 * frameworks that give a context with a `request`, such as Astro.
 */
export interface Handler {
  (request: RawRequest | { raw: RawRequest }, response: NodeResponse): Promise<void>;
  (context: HonoContext): Promise<Response>;
  (context: RouteContext): Promise<Response>;
  // Last, since Next.js reads the parameters of a route from the last signature.
  (request: Request): Promise<Response>;
}

/** Hears of a fault that the visitor is not shown. */
export type Report = (error: unknown, visit: Visit) => void;

function isNodeResponse(value: unknown): value is NodeResponse {
  const response = value as { writeHead?: unknown; raw?: { writeHead?: unknown } } | null | undefined;
  return typeof (response?.writeHead ?? response?.raw?.writeHead) === "function";
}

function statusOf(error: unknown): number {
  const { status, statusCode } = (error ?? {}) as Record<string, unknown>;
  const isError = (code: unknown): code is number =>
    Number.isInteger(code) && Number(code) >= 400 && Number(code) < 600;
  return [status, statusCode].find(isError) ?? 500;
}

/** Makes a handler for every kind of server. It deals with errors, HEAD and 304, and never rejects. */
export function forAnyServer(answer: (visit: Visit) => Promise<Reply>, report: Report): Handler {
  async function streamed(whole: Reply, visit: Visit): Promise<Reply> {
    const reply = await startedReply(whole, visit);
    const body = watched(reply.body as ReadableStream<Uint8Array>, (error) => {
      if (!visit.signal.aborted) report(error, visit);
      visit.cut();
      return new Unfinished();
    });
    return { ...reply, body };
  }

  async function replyTo(visit: Visit): Promise<Reply> {
    if (visit.refusal) return tailor(statusReply(visit.refusal), visit);
    try {
      const reply = tailor(await answer(visit), visit);
      return reply.body instanceof ReadableStream ? await streamed(reply, visit) : reply;
    } catch (error) {
      const { aborted, reason } = visit.signal as { aborted: boolean; reason: unknown };
      // 499 is what logs call a request whose client left.
      const left = aborted && (error === reason || (error as Error | undefined)?.name === "AbortError");
      const status = left ? 499 : statusOf(error);
      if (status >= 500) report(error, visit);
      return tailor(statusReply(status), visit);
    }
  }

  async function serveNode(visit: NodeVisit): Promise<void> {
    try {
      await writeReply(await replyTo(visit), visit);
    } catch (error) {
      if (!(error instanceof Unfinished) && !visit.refusal) report(error, visit);
      visit.cut();
    }
  }

  return ((first: Request | HonoContext | RouteContext, second?: unknown) => {
    if (isNodeResponse(second)) return serveNode(new NodeVisit(second));
    const visit = webVisitOf(first, second);
    if (!visit)
      throw new TypeError(
        "A handler takes a Request, Hono's context, a context with a `request`, or a Node request and its response.",
      );
    return replyTo(visit).then((reply) => visit.respond(reply));
  }) as Handler;
}

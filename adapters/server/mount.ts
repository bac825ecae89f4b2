import type { IncomingMessage } from "node:http";
import { type NodeResponse, NodeVisit, rawOf } from "./node-visit.js";
import { type Reply, responseOf, statusReply } from "./reply.js";
import { tailor, type Visit, WebVisit } from "./visit.js";
import { writeReply } from "./write-reply.js";

/** A fetch handler that is also a listener for node:http and a route handler for Express, Fastify and Hono. */
export interface Handler {
  (request: IncomingMessage | { raw: IncomingMessage }, response: NodeResponse): Promise<void>;
  (context: { req: { raw: Request } }): Promise<Response>;
  (request: Request): Promise<Response>;
}

/** Hears of a fault that the visitor is not shown. */
export type Report = (error: unknown, visit: Visit) => void;

/** The end of a stream that failed, with nothing in it that a server could pass on to the visitor. */
class Unfinished extends Error {
  constructor() {
    super("The response could not be finished.");
  }
}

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

/** Reports a failure of the stream, unless it only follows from the client leaving. */
function watched(body: ReadableStream<Uint8Array>, visit: Visit, report: Report): ReadableStream<Uint8Array> {
  const reader = body.getReader();
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const step = await reader.read().catch((error: unknown) => {
          if (!visit.signal.aborted) report(error, visit);
          throw new Unfinished();
        });
        if (step.done) controller.close();
        else controller.enqueue(step.value);
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  );
}

/** Makes a handler for every kind of server. It deals with errors, HEAD and 304, and never rejects. */
export function mount(answer: (visit: Visit) => Promise<Reply>, report: Report): Handler {
  async function replyTo(visit: Visit): Promise<Reply> {
    try {
      const reply = tailor(await answer(visit), visit);
      return reply.body instanceof ReadableStream ? { ...reply, body: watched(reply.body, visit, report) } : reply;
    } catch (error) {
      const { aborted, reason } = visit.signal as { aborted: boolean; reason: unknown };
      // 499 is what logs call a request whose client left.
      const left = aborted && (error === reason || (error as Error | undefined)?.name === "AbortError");
      const status = left ? 499 : statusOf(error);
      if (status >= 500) report(error, visit);
      return tailor(statusReply(status), visit);
    }
  }

  async function serveNode(response: NodeResponse): Promise<void> {
    const visit = new NodeVisit(response);
    try {
      await writeReply(visit.refusal ? statusReply(visit.refusal) : await replyTo(visit), visit);
    } catch (error) {
      if (!(error instanceof Unfinished) && !visit.refusal) report(error, visit);
      rawOf(response).destroy();
    }
  }

  return ((first: Request | { req: { raw: Request } }, second?: unknown) => {
    if (isNodeResponse(second)) return serveNode(second);
    const request = (first as { req?: { raw?: Request } } | undefined)?.req?.raw ?? (first as Request | undefined);
    if (typeof request?.headers?.get !== "function")
      throw new TypeError("A handler takes a Request, Hono's context, or a Node request and its response.");
    return replyTo(new WebVisit(request)).then(responseOf);
  }) as Handler;
}

import { once } from "node:events";
import type { ServerResponse } from "node:http";
import { Readable } from "node:stream";
import { finished } from "node:stream/promises";
import type { ReadableStream as NodeWebStream } from "node:stream/web";
import type { FastifyReplyLike, NodeVisit } from "./node-visit.js";
import { discard, type HeaderRecord, type Reply } from "./reply.js";

/** Keeps what middleware has said where losing it would do harm: its `Vary`, and its `no-store`. */
function merged(headers: HeaderRecord, visit: NodeVisit): HeaderRecord {
  const vary = headers.vary && visit.preset("vary");
  if (vary) headers = { ...headers, vary: `${vary}, ${String(headers.vary)}` };
  const control = headers["cache-control"] && visit.preset("cache-control");
  return control && /no-store/i.test(control) ? { ...headers, "cache-control": control } : headers;
}

async function pump(body: ReadableStream<Uint8Array>, response: ServerResponse, signal: AbortSignal): Promise<void> {
  const reader = body.getReader();
  const cancel = () => void reader.cancel(signal.reason).catch(() => {});
  signal.addEventListener("abort", cancel);
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) {
      const hasRoom = response.write(step.value);
      // Compression middleware would otherwise hold a chunk back until it has more.
      (response as { flush?: () => void }).flush?.();
      if (!hasRoom) await once(response, "drain", { signal });
    }
    response.end();
  } catch (error) {
    const left = signal.aborted;
    cancel();
    // Cutting the connection is the only way left to tell the client that the page is not whole.
    response.destroy();
    if (!left) throw error;
  } finally {
    signal.removeEventListener("abort", cancel);
  }
}

/** Goes through Fastify's own `send`, so that its hooks run: plugins set cookies and compress there. */
async function sendThrough(reply: FastifyReplyLike, { status, headers, body }: Reply, method: string): Promise<void> {
  reply.code(status);
  for (const [name, value] of Object.entries(headers)) reply.header(name, value);
  let payload: Uint8Array | Readable | undefined;
  if (body instanceof ReadableStream) payload = Readable.fromWeb(body as NodeWebStream);
  // With no payload at all, Fastify would answer HEAD with a length of 0.
  else payload = body ?? (method === "HEAD" ? Readable.from([]) : undefined);
  reply.send(payload as never);
  // Fastify sends again if a handler ends first. It also logs a broken stream itself.
  await finished(reply.raw).catch(() => {});
}

/** Sends a reply to a Node client, at the pace that the client reads. */
export function writeReply(reply: Reply, visit: NodeVisit): Promise<void> | void {
  const { response } = visit;
  const { status, body } = reply;
  if (body instanceof ReadableStream && visit.signal.aborted) return discard(reply);
  let headers = merged(reply.headers, visit);
  if ("raw" in response) return sendThrough(response, { status, headers, body }, visit.method);
  if (headers["set-cookie"]) {
    const earlier = (response.getHeader("set-cookie") ?? []) as string | string[];
    headers = { ...headers, "set-cookie": [earlier, headers["set-cookie"]].flat() };
  }
  try {
    response.writeHead(status, headers);
  } catch (error) {
    discard(reply);
    throw error;
  }
  if (body instanceof ReadableStream) return pump(body, response, visit.signal);
  response.end(body ?? undefined);
}

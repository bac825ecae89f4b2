import type { IncomingMessage, ServerResponse } from "node:http";
import type { Visit } from "./visit.js";

/** What the kit uses of Fastify's reply. */
export interface FastifyReplyLike {
  raw: ServerResponse;
  request: { raw: IncomingMessage };
  getHeader(name: string): unknown;
  header(name: string, value: unknown): unknown;
  code(status: number): unknown;
  send(payload?: never): unknown;
}

/** The response object of node:http or Express, or Fastify's reply. */
export type NodeResponse = ServerResponse | FastifyReplyLike;

/** What Express and Fastify add to a request: the target before any mounting, and the scheme before a trusted proxy. */
interface Additions {
  originalUrl?: string;
  protocol?: string;
}

/** Nothing that could end the host and start a path, a query or a user name. */
const HOST = /^[^\s/\\?#@]+$/;

/** The methods that a `Request` cannot have. */
const UNSUPPORTED = /^(?:CONNECT|TRACE|TRACK)$/;

/** The Node response itself. */
export function rawOf(response: NodeResponse): ServerResponse {
  return "raw" in response ? response.raw : response;
}

/** Recent addresses, normalised. This saves parsing one on each cache hit. */
const normalised = /* @__PURE__ */ new Map<string, string>();

function normalise(address: string): string {
  let href = normalised.get(address);
  if (href !== undefined) return href;
  href = new URL(address).href;
  if (normalised.size >= 500) normalised.clear();
  if (address.length <= 256) normalised.set(address, href);
  return href;
}

function addressOf(message: IncomingMessage, { originalUrl, protocol }: Additions): string | undefined {
  const target = originalUrl ?? message.url ?? "/";
  const host = message.headers.host ?? message.headers[":authority"] ?? "localhost";
  if (typeof host !== "string" || !HOST.test(host)) return undefined;
  const scheme = protocol === "https" || "encrypted" in message.socket ? "https" : "http";
  try {
    if (target.startsWith("/")) return normalise(`${scheme}://${host}${target}`);
    const url = new URL(target);
    return /^https?:$/.test(url.protocol) ? url.origin + url.pathname + url.search : undefined;
  } catch {
    return undefined;
  }
}

/** Reads the body only on demand. Node then throws away one that the app ignores, and keeps the connection. */
function bodyOf(message: IncomingMessage): ReadableStream<Uint8Array> {
  let chunks: AsyncIterator<Uint8Array, undefined> | undefined;
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        if (!chunks && message.readableDidRead)
          throw new TypeError("The request's body was already read. Mount the handler where no body parser runs.");
        chunks ??= message.iterator({ destroyOnReturn: false });
        const step = await chunks.next();
        if (step.done) controller.close();
        else controller.enqueue(step.value);
      },
      async cancel() {
        await chunks?.return?.();
        message.resume();
      },
    },
    { highWaterMark: 0 },
  );
}

/** A visit that came through node:http, Express or Fastify. */
export class NodeVisit implements Visit {
  readonly method: string;
  readonly url: string;
  /** The status for a request that cannot be made into a `Request`. */
  readonly refusal: number | undefined;
  private readonly message: IncomingMessage;
  private madeSignal: AbortSignal | undefined;
  private madeRequest: Request | undefined;

  constructor(readonly response: NodeResponse) {
    const wrapped = "raw" in response;
    this.message = wrapped ? response.request.raw : response.req;
    this.method = this.message.method ?? "GET";
    const url = addressOf(this.message, (wrapped ? response.request : response.req) as Additions);
    this.url = url ?? "";
    this.refusal = url === undefined ? 400 : UNSUPPORTED.test(this.method) ? 501 : undefined;
  }

  get signal(): AbortSignal {
    if (this.madeSignal) return this.madeSignal;
    const controller = new AbortController();
    const raw = rawOf(this.response);
    const closed = () => raw.writableFinished || controller.abort();
    if (raw.destroyed) closed();
    else raw.once("close", closed);
    return (this.madeSignal = controller.signal);
  }

  get request(): Request {
    if (this.madeRequest) return this.madeRequest;
    const { method, message, signal } = this;
    const headers = Object.keys(message.headers)
      .filter((name) => !name.startsWith(":"))
      .map((name): [string, string] => [name, this.header(name) ?? ""]);
    const body = method === "GET" || method === "HEAD" ? null : bodyOf(message);
    return (this.madeRequest = new Request(this.url, { method, headers, signal, body, duplex: "half" } as RequestInit));
  }

  get hasPresets(): boolean {
    return "raw" in this.response || this.response.getHeaderNames().length > 0;
  }

  header(name: string): string | undefined {
    const { headers } = this.message;
    const value = headers[name];
    return value !== undefined && Object.hasOwn(headers, name) ? value.toString() : undefined;
  }

  preset(name: string): string | undefined {
    return (this.response.getHeader(name) as string | number | string[] | undefined)?.toString();
  }
}

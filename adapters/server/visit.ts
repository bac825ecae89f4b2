import { discard, listOf, type Reply } from "./reply.js";

/** A request from any kind of server. What is costly to make is made only when asked for, so a cache hit is cheap. */
export interface Visit {
  readonly method: string;
  /** Absolute and normalised. */
  readonly url: string;
  /** Aborts when the client has gone. */
  readonly signal: AbortSignal;
  readonly request: Request;
  /** Whether `preset` may give anything, which saves asking for each header. */
  readonly hasPresets: boolean;
  /** A header of the request, by its lower-case name. */
  header(name: string): string | undefined;
  /** A header that middleware has already put on the response. */
  preset(name: string): string | undefined;
}

/** A visit that came as a web `Request`. */
export class WebVisit implements Visit {
  readonly method: string;
  readonly url: string;
  readonly hasPresets = false;

  constructor(readonly request: Request) {
    this.method = request.method;
    this.url = request.url;
  }

  get signal(): AbortSignal {
    return this.request.signal;
  }

  header(name: string): string | undefined {
    return this.request.headers.get(name) ?? undefined;
  }

  preset(): undefined {
    return undefined;
  }
}

function isFresh({ status, headers: { etag } }: Reply, visit: Visit): boolean {
  if (status !== 200 || (visit.method !== "GET" && visit.method !== "HEAD")) return false;
  const known = visit.header("if-none-match");
  if (known === undefined || typeof etag !== "string") return false;
  const strong = (tag: string) => tag.replace(/^W\//, "");
  return known === "*" || listOf(known).map(strong).includes(strong(etag));
}

/** Leaves out the body for HEAD, and answers 304 to a client that has it already. */
export function tailor(reply: Reply, visit: Visit): Reply {
  const fresh = isFresh(reply, visit);
  if (!fresh && visit.method !== "HEAD") return reply;
  discard(reply);
  if (!fresh) return { ...reply, body: null };
  const headers = { ...reply.headers };
  for (const name of ["type", "length", "encoding", "language"]) delete headers[`content-${name}`];
  return { status: 304, headers, body: null };
}

/** A request of node:http, node:http2, Express or Fastify. */
export interface NodeRequest {
  headers: Record<string, string | string[] | undefined>;
  url?: string | undefined;
  /** What a body parser made of the form, if one has run. */
  body?: unknown;
  raw?: object;
}

/** The request behind each web `Request` that a `handler` made after a body parser had taken the body. */
export const nodeRequests = /* @__PURE__ */ new WeakMap<Request, NodeRequest>();

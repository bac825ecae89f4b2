/** How much to read. */
export interface ReadOptions {
  /** The largest body to accept. Default: 1 MB. */
  maxBytes?: number;
}

/** A request of node:http, Express or Fastify. */
export interface NodeRequest {
  headers: Record<string, string | string[] | undefined>;
  url?: string | undefined;
  /** What a body parser made of the form, if one has run. */
  body?: unknown;
  raw?: object;
}

export type Posted = FormData | URLSearchParams;

/** It has a status, which `handler` and most frameworks answer with. */
function refusal(status: number, message: string, cause?: unknown): Error {
  return Object.assign(new Error(message, { cause }), { status });
}

function isWeb(request: Request | NodeRequest): request is Request {
  return typeof request.headers.get === "function";
}

/** A body parser gives a repeated name as a list or, past some length, as an object with numbers for keys. */
function fromParsed(body: object): Posted {
  const pairs = Object.entries(body).flatMap(([name, value]: [string, unknown]) =>
    (typeof value === "object" && value !== null ? Object.values<unknown>({ ...value }) : [value]).flatMap((one) =>
      typeof one === "string" ? [[name, one]] : [],
    ),
  );
  return new URLSearchParams(pairs);
}

/** Reads chunk by chunk, and never cancels: that would close the connection before a refusal could be sent. */
function readerOf(request: Request | NodeRequest): () => Promise<IteratorResult<Uint8Array, unknown> | undefined> {
  const stream = (isWeb(request) ? undefined : (request.raw ?? request)) as
    (AsyncIterable<Uint8Array> & { readableEnded: boolean }) | undefined;
  if (isWeb(request) ? request.bodyUsed : stream?.readableEnded) {
    throw new TypeError(
      "The request's body has been read already. Pass on the FormData or URLSearchParams that came of it.",
    );
  }
  const chunks = stream?.[Symbol.asyncIterator]();
  const reader = isWeb(request) ? request.body?.getReader() : undefined;
  return async () => chunks?.next() ?? reader?.read();
}

/** Reads a posted form. A body over the limit is refused as soon as that is known. */
export async function readBody(
  request: Request | NodeRequest,
  { maxBytes = 2 ** 20 }: ReadOptions = {},
): Promise<Posted> {
  if (typeof request?.headers !== "object")
    throw new TypeError("A form is read from the request itself, and not from its `body`.");
  const header = (name: string) => String((isWeb(request) ? request.headers.get(name) : request.headers[name]) ?? "");
  const type = header("content-type");
  if (!/^(application\/x-www-form-urlencoded|multipart\/form-data)\b/i.test(type))
    throw refusal(415, "The request does not hold a form.");
  const tooLarge = () => refusal(413, `The form is larger than ${maxBytes} bytes.`);
  if (Number(header("content-length")) > maxBytes) throw tooLarge();
  // Express 4 sets an empty `body` for a form that it did not read.
  const isParsed = !isWeb(request) && ((request.raw ?? request) as { readableEnded?: boolean }).readableEnded;
  if (isParsed && typeof request.body === "object" && request.body !== null) return fromParsed(request.body);

  const chunks: Uint8Array[] = [];
  const read = readerOf(request);
  for (let size = 0, step; (step = await read()) && !step.done;) {
    if ((size += step.value.length) > maxBytes) throw tooLarge();
    chunks.push(step.value);
  }
  return new Response(new Blob(chunks as BlobPart[]), { headers: { "content-type": type } })
    .formData()
    .catch((cause: unknown) => {
      throw refusal(400, "The form is malformed.", cause);
    });
}

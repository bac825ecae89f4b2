import { refusal } from "../refusal.js";
import { type NodeRequest, nodeRequests } from "./node-request.js";
import { parsedForm, type Posted } from "./parsed-body.js";

/** How much to read. */
export interface ReadOptions {
  /** The largest body to accept. Default: 1 MB. */
  maxBytes?: number;
}

type NodeStream = AsyncIterable<Uint8Array> & { readableEnded?: boolean; readableDidRead?: boolean };

const TAKEN = "The request's body has been read already. Pass on the FormData or URLSearchParams that came of it.";

function isWeb(request: Request | NodeRequest): request is Request {
  return typeof request.headers.get === "function";
}

function streamOf(request: NodeRequest): NodeStream {
  return (request.raw ?? request) as NodeStream;
}

/** Reads chunk by chunk, and never cancels: that would close the connection before a refusal could be sent. */
function readerOf(request: Request | NodeRequest): () => Promise<IteratorResult<Uint8Array, unknown> | undefined> {
  if (!isWeb(request)) {
    const chunks = streamOf(request)[Symbol.asyncIterator]();
    return () => chunks.next();
  }
  if (request.bodyUsed) throw new TypeError(TAKEN);
  const reader = request.body?.getReader();
  return async () => reader?.read();
}

function parse(chunks: (Uint8Array | string)[], type: string): Promise<FormData> {
  return new Response(new Blob(chunks as BlobPart[]), { headers: { "content-type": type } })
    .formData()
    .catch((cause: unknown) => {
      throw refusal(400, "The form is malformed.", cause);
    });
}

/** Whether `body` is only the empty object that Express 4's parsers leave when a request is not for them. */
function isPlaceholder(request: NodeRequest): boolean {
  const { body, raw } = request;
  const isBare = Object.getPrototypeOf(body) === Object.prototype && Object.keys(body as object).length === 0;
  return isBare && !raw && !("files" in request) && request.headers["content-length"] !== "0";
}

/** The form of a request whose body something else has read. */
function readTaken(request: NodeRequest, type: string): Promise<Posted> {
  const { body } = request;
  const isText = typeof body === "string";
  if (body instanceof Uint8Array || (isText && !/^multipart/i.test(type))) return parse([body], type);
  if (body instanceof FormData || body instanceof URLSearchParams) return Promise.resolve(body);
  const hasFiles = !request.raw && "files" in request;
  if (isText || (body === undefined || body === null ? !hasFiles : isPlaceholder(request))) throw new TypeError(TAKEN);
  return parsedForm(request);
}

/** Reads a posted form. A body over the limit is refused as soon as that is known. */
export async function readBody(
  given: Request | NodeRequest,
  { maxBytes = 2 ** 20 }: ReadOptions = {},
): Promise<Posted> {
  if (typeof given?.headers !== "object")
    throw new TypeError("A form is read from the request itself, and not from its `body`.");
  const request = nodeRequests.get(given as Request) ?? given;
  const header = (name: string) => String((isWeb(request) ? request.headers.get(name) : request.headers[name]) ?? "");
  const type = header("content-type");
  if (!/^(application\/x-www-form-urlencoded|multipart\/form-data)\b/i.test(type))
    throw refusal(415, "The request does not hold a form.");
  const tooLarge = () => refusal(413, `The form is larger than ${maxBytes} bytes.`);
  if (Number(header("content-length")) > maxBytes) throw tooLarge();
  if (!isWeb(request) && (streamOf(request).readableEnded || streamOf(request).readableDidRead))
    return readTaken(request, type);
  if (!/^(identity)?$/i.test(header("content-encoding"))) throw refusal(415, "The form is compressed.");

  const chunks: Uint8Array[] = [];
  const read = readerOf(request);
  for (let size = 0, step; (step = await read()) && !step.done;) {
    if ((size += step.value.length) > maxBytes) throw tooLarge();
    chunks.push(step.value);
  }
  return parse(chunks, type);
}

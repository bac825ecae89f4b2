import { refusal } from "../refusal.js";
import { type NodeRequest, nodeRequests } from "./node-request.js";
import { parsedForm, type Posted } from "./parsed-body.js";
import { partTrimmer } from "./trim-parts.js";

/** How much to read. */
export interface ReadOptions {
  /** The largest body to accept. Default: 1 MB, and room for the form's files. */
  maxBytes?: number;
}

type NodeStream = AsyncIterable<Uint8Array> & { readableEnded?: boolean; readableDidRead?: boolean };

const TEXT_BYTES = 2 ** 20;

/** The most that is read of a post whose file is too large, for the sake of showing its form again. */
const MAX_SKIPPED = 100 * 2 ** 20;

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

/** Their own `getAll` goes through every entry, which for a form with many rows would be quadratic. */
export function indexed(form: FormData | URLSearchParams): Posted {
  // Some libraries have a class of their own, with only that method.
  if (typeof form.forEach !== "function") return form;
  const entries = new Map<string, (string | File)[]>();
  form.forEach((value: string | File, name: string) => entries.get(name)?.push(value) ?? entries.set(name, [value]));
  return { getAll: (name) => entries.get(name) ?? [] };
}

function parse(chunks: (Uint8Array | string)[], type: string): Promise<Posted> {
  return new Response(new Blob(chunks as BlobPart[]), { headers: { "content-type": type } })
    .formData()
    .then(indexed, (cause: unknown) => {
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
  if (body instanceof FormData || body instanceof URLSearchParams) return Promise.resolve(indexed(body));
  const hasFiles = !request.raw && "files" in request;
  if (isText || (body === undefined || body === null ? !hasFiles : isPlaceholder(request))) throw new TypeError(TAKEN);
  return parsedForm(request);
}

const shared = /* @__PURE__ */ new WeakMap<object, Promise<Posted>>();

/**
 * Reads a posted form as it is, for controls that no spec has. `readForm` and `readSelection` can then still read the
 * same request.
 */
export function readPost(request: Request | NodeRequest, options?: ReadOptions): Promise<Posted> {
  const reading = readBody(request, options);
  shared.set(request, reading);
  return reading;
}

/**
 * Reads a posted form. A body over the limit is refused as soon as that is known. Unless the app sets that limit, a
 * form has room for each of its files, and one that is larger is cut short, which leaves the rest of the form readable.
 */
export async function readBody(
  given: Request | NodeRequest,
  options: ReadOptions = {},
  files: number[] = [],
): Promise<Posted> {
  if (typeof given?.headers !== "object")
    throw new TypeError("A form is read from the request itself, and not from its `body`.");
  if (shared.has(given)) return shared.get(given) as Promise<Posted>;
  const request = nodeRequests.get(given as Request) ?? given;
  const header = (name: string) => String((isWeb(request) ? request.headers.get(name) : request.headers[name]) ?? "");
  const type = header("content-type");
  if (!/^(application\/x-www-form-urlencoded|multipart\/form-data)\b/i.test(type))
    throw refusal(415, "The request does not hold a form.");
  // No part is cut before it is over the limit for text, so that text which was cut is always refused.
  const largest = files.length > 0 && options.maxBytes === undefined ? Math.max(...files, TEXT_BYTES) : undefined;
  const trim = largest === undefined ? undefined : partTrimmer(type, largest);
  const maxBytes = options.maxBytes ?? TEXT_BYTES + (trim ? files.length * (largest as number) + TEXT_BYTES : 0);
  const maxRead = maxBytes + (trim ? MAX_SKIPPED : 0);
  const tooLarge = () => refusal(413, `The form is larger than ${maxBytes} bytes.`);
  if (Number(header("content-length")) > maxRead) throw tooLarge();
  if (!isWeb(request) && (streamOf(request).readableEnded || streamOf(request).readableDidRead))
    return readTaken(request, type);
  if (!/^(identity)?$/i.test(header("content-encoding"))) throw refusal(415, "The form is compressed.");

  const chunks: Uint8Array[] = [];
  const read = readerOf(request);
  let [size, kept] = [0, 0];
  for (let step; (step = await read()) && !step.done;) {
    for (const piece of trim?.(step.value) ?? [step.value]) {
      chunks.push(piece);
      kept += piece.length;
    }
    if ((size += step.value.length) > maxRead || kept > maxBytes) throw tooLarge();
  }
  if (!trim) return parse(chunks, type);
  const form = await parse([...chunks, ...trim()], type);
  const whole = (value: string | File) => {
    if (typeof value === "string" && value.length > TEXT_BYTES / 4 && new Blob([value]).size > TEXT_BYTES)
      throw refusal(413, `A field is larger than ${TEXT_BYTES} bytes.`);
    return value;
  };
  return { getAll: (name) => form.getAll(name).map(whole) };
}

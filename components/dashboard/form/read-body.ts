/** How much to read. */
export interface ReadOptions {
  /** The largest body to accept. Default: 1 MB. */
  maxBytes?: number;
}

/** It has a status, which `handler` and most frameworks answer with. */
function refusal(status: number, message: string, cause?: unknown): Error {
  return Object.assign(new Error(message, { cause }), { status });
}

/** Reads a posted form. A body over the limit is refused as soon as that is known. */
export async function readBody(request: Request, { maxBytes = 2 ** 20 }: ReadOptions = {}): Promise<FormData> {
  const type = request.headers.get("content-type") ?? "";
  if (!/^(application\/x-www-form-urlencoded|multipart\/form-data)\b/i.test(type))
    throw refusal(415, "The request does not hold a form.");
  if (request.bodyUsed)
    throw new TypeError("The request's body has been read already. Pass on the FormData that came of it.");
  const tooLarge = () => refusal(413, `The form is larger than ${maxBytes} bytes.`);
  if (Number(request.headers.get("content-length")) > maxBytes) throw tooLarge();

  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = request.body?.getReader();
  for (let size = 0, step; (step = await reader?.read()) && !step.done;) {
    // Not cancelled, since that would close the connection before the refusal could be sent.
    if ((size += step.value.length) > maxBytes) throw tooLarge();
    chunks.push(step.value);
  }
  return new Response(new Blob(chunks), { headers: { "content-type": type } }).formData().catch((cause: unknown) => {
    throw refusal(400, "The form is malformed.", cause);
  });
}

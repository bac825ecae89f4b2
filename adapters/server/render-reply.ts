import { type AsyncRenderOptions, type Content, renderAsync, renderStream } from "../../core/index.js";
import { TAG_HEADER, tagNames } from "./cache/tag-header.js";
import { asPossibleFragment } from "./fragments.js";
import { etagOf, recordOf, type Reply } from "./hosts/reply.js";
import { started } from "./hosts/streamed-body.js";
import type { Visit } from "./hosts/visit.js";

/** How to render content, and what to send with it. */
export interface PageInit extends AsyncRenderOptions {
  /** Default: 200. */
  status?: number | undefined;
  /** Added to the content type, the length and the ETag, or used in their place. */
  headers?: HeadersInit | undefined;
  /** Send each part as soon as it is ready. A streamed page has no ETag. */
  stream?: boolean | undefined;
  /** Names by which a page cache can drop the page. */
  tags?: readonly string[] | undefined;
}

const NO_BODY = [204, 205, 304];

/** Renders content as the reply to a visit, which gives the render its `url` and stops it when the client leaves. */
export async function renderReply(content: Content, init: PageInit, visit: Visit | undefined): Promise<Reply> {
  const { status = 200, signal, tags } = init;
  if (!Number.isInteger(status) || status < 200 || status > 599)
    throw new RangeError(`The status must be a whole number from 200 to 599, and not ${status}.`);
  const headers = init.headers ? recordOf(new Headers(init.headers)) : {};
  if (tags?.length) headers[TAG_HEADER] = [headers[TAG_HEADER] ?? [], tagNames(tags)].flat().join(",");
  if (NO_BODY.includes(status)) return { status, headers, body: null };
  headers["content-type"] ??=
    visit?.preset("content-type") ?? `${init.xml ? "application/xml" : "text/html"}; charset=utf-8`;

  let showsError = false;
  const url = init.url ?? visit?.address.shownUrl;
  const fragment = asPossibleFragment(content, { url, nonce: init.nonce }, visit);
  const options = {
    ...init,
    url,
    signal: signal && visit ? AbortSignal.any([signal, visit.signal]) : (signal ?? visit?.signal),
    _onCaught: () => (showsError = true),
  };
  const body = init.stream
    ? await started(renderStream(fragment.content, options))
    : Buffer.from(await renderAsync(fragment.content, options));
  fragment.addVary(headers);
  if (showsError) headers["cache-control"] = "no-store";
  if (body instanceof Uint8Array) {
    headers["content-length"] = String(body.length);
    if (status === 200) headers.etag ??= etagOf(body);
  }
  return { status, headers, body, singleUse: () => showsError || init.nonce !== undefined };
}

import { request } from "node:http";
import { connect } from "node:http2";
import { brotliDecompressSync, constants, gunzipSync } from "node:zlib";
import { onTestFinished } from "vitest";

const DECODERS = {
  gzip: (bytes) => gunzipSync(bytes, { finishFlush: constants.Z_SYNC_FLUSH }),
  br: brotliDecompressSync,
};

function answerOf(status, headers, chunks, complete) {
  const bytes = Buffer.concat(chunks);
  const decoded = bytes.length > 0 ? (DECODERS[headers["content-encoding"]]?.(bytes) ?? bytes) : bytes;
  // As in a browser, the last cookie of a name counts.
  const jar = new Map(headers["set-cookie"]?.map((cookie) => [cookie.split("=")[0], cookie.split(";")[0]]));
  const cookies = [...jar.values()];
  return { status, headers, cookies, complete, bytes, text: decoded.toString() };
}

function overHttp1(origin) {
  return (path, { body, onData, ...options } = {}) =>
    new Promise((resolve) => {
      const chunks = [];
      const asked = request(origin, { path, agent: false, ...options }, (response) => {
        response.on("data", (chunk) => (chunks.push(chunk), onData?.())).on("error", () => {});
        response.on("close", () => resolve(answerOf(response.statusCode, response.headers, chunks, response.complete)));
        asked.off("error", fail).on("error", () => {});
      });
      const fail = () => resolve(answerOf(undefined, {}, [], false));
      asked.on("error", fail).end(body);
    });
}

function overHttp2(origin) {
  const session = connect(origin).on("error", () => {});
  onTestFinished(() => session.destroy());
  return (path, { method = "GET", headers: { host, ...headers } = {}, body, signal, onData } = {}) =>
    new Promise((resolve) => {
      const chunks = [];
      let head = {};
      const pseudo = { ":path": path, ":method": method, ...(host && { ":authority": host }) };
      const stream = session.request({ ...pseudo, ...headers }, { signal, endStream: body === undefined });
      stream.on("response", (headers) => (head = headers)).on("error", () => {});
      stream.on("data", (chunk) => (chunks.push(chunk), onData?.()));
      stream.on("close", () => resolve(answerOf(head[":status"], head, chunks, stream.rstCode === 0)));
      if (body !== undefined) stream.end(body);
    });
}

/** Gives a function that sends exactly what it is given. `complete` is whether the protocol called the answer whole. */
export function clientFor(origin, http2) {
  return http2 ? overHttp2(origin) : overHttp1(origin);
}

/** The options that post these entries as a browser would. */
export async function posting(entries, multipart = false) {
  const form = multipart ? new FormData() : new URLSearchParams();
  for (const [name, value] of entries) form.append(name, value);
  const encoded = new Response(form);
  const type = encoded.headers.get("content-type");
  const body = Buffer.from(await encoded.arrayBuffer());
  return { method: "POST", body, headers: { "content-type": type, "content-length": body.length } };
}

import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import { stylePagesOfHono } from "../../../components/document/page-assets.js";
import { forAnyServer, type Handler } from "../hosts/any-server.js";
import { type AssetFile, assetFiles, successorOf } from "./asset-files.js";
import { etagOf, type HeaderRecord, listOf, type Reply, statusReply } from "../hosts/reply.js";
import { isWorkerd } from "../hosts/runtime.js";
import type { Visit } from "../hosts/visit.js";
import { reportMissingTrimmed } from "./missing-trimmed.js";

/** Brotli's top quality would keep the first visitor of a large file waiting for seconds. */
const qualityFor = (bytes: Buffer) => (bytes.length < 200_000 ? 11 : 9);

/** Best first. */
const ENCODERS = {
  br: (bytes: Buffer) =>
    promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: qualityFor(bytes) } }),
  gzip: (bytes: Buffer) => promisify(gzip)(bytes, { level: 9 }),
};

type Encoding = keyof typeof ENCODERS;

/** Each file is read and compressed once for each encoding. */
const replies = /* @__PURE__ */ new Map<string, Promise<Reply>>();

function bestEncoding(accepted: string | undefined): Encoding | undefined {
  const weights = new Map<string | undefined, number>();
  for (const entry of listOf(accepted?.toLowerCase())) {
    const [name, weight = "1"] = entry.split(/; ?q=/);
    weights.set(name?.trim(), Number(weight));
  }
  const weightOf = (name: string) => weights.get(name) ?? weights.get("*") ?? 0;
  const usable = (Object.keys(ENCODERS) as Encoding[]).filter((name) => weightOf(name) > 0);
  return usable.sort((a, b) => weightOf(b) - weightOf(a))[0];
}

function compresses(file: AssetFile): boolean {
  return file.type.startsWith("text/");
}

async function load(file: AssetFile, encoding: Encoding | undefined): Promise<Reply> {
  // workerd compresses a body to match its header. The option that stops it is lost when middleware copies a response.
  const runtimeCompresses = encoding !== undefined && isWorkerd();
  const plain = await file.read();
  const body = encoding && !runtimeCompresses ? await ENCODERS[encoding](plain) : plain;
  const headers: HeaderRecord = {
    "content-type": file.type,
    "content-length": String(body.length),
    "cache-control": file.immutable ? "public, max-age=31536000, immutable" : "no-cache",
    "x-content-type-options": "nosniff",
    // It only tells the encodings of one file apart, or its versions, and every first visit pays for it many times.
    etag: `${etagOf(body).slice(0, 11)}"`,
  };
  if (runtimeCompresses) {
    delete headers["content-length"];
    headers.etag = `W/${headers.etag as string}`;
  }
  if (compresses(file)) headers.vary = "accept-encoding";
  if (encoding) headers["content-encoding"] = encoding;
  return { status: 200, headers, body };
}

async function answer(visit: Visit): Promise<Reply> {
  // The address only ever picks from the list, by how it ends. That is why any base path works.
  const address = new URL(visit.address.url).pathname.replaceAll("%40", "@");
  const [path, file] = [...assetFiles()].find(([path]) => address.endsWith(`/${path}`)) ?? [];
  if (!file) {
    reportMissingTrimmed(address);
    const location = successorOf(address);
    return location ? statusReply(302, { location, "cache-control": "no-store" }) : statusReply(404);
  }
  if (visit.method !== "GET" && visit.method !== "HEAD") return statusReply(405, { allow: "GET, HEAD" });
  const encoding = compresses(file) ? bestEncoding(visit.header("accept-encoding")) : undefined;
  const key = `${path} ${encoding}`;
  let reply = replies.get(key);
  if (!reply) {
    reply = load(file, encoding);
    // There, the promises of a request whose client has left never settle, so no other request may wait for one.
    if (isWorkerd()) await reply;
    replies.set(key, reply);
    reply.catch(() => replies.delete(key));
  }
  return reply;
}

function assetHandler(): Handler {
  // A bundled server whose pages are all Hono's has no `Document`, which would do this.
  stylePagesOfHono();
  return forAnyServer(answer, (error) => console.error(error));
}

/**
 * Serves the files that `LocalAssets` points to, and nothing else, under whatever path it is mounted at.
 * @example app.use("/assets", serveAssets);
 */
export const serveAssets: Handler = /* @__PURE__ */ assetHandler();

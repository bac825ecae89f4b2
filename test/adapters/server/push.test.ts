import { createECDH, randomBytes } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { isPushService, parsePushSubscription, sendPush } from "bulmakit/server";
import ece from "http_ece";
import { describe, expect, it, onTestFinished } from "vitest";
import * as webPush from "web-push";
import { listen } from "../../support/listen.js";

const vapid = { subject: "mailto:admin@example.com", ...webPush.generateVAPIDKeys() };
const browserKey = createECDH("prime256v1");
const keys = { p256dh: browserKey.generateKeys("base64url"), auth: randomBytes(16).toString("base64url") };
const endpoint = "https://fcm.googleapis.com/fcm/send/abc";

describe("the endpoint check", () => {
  it.each([
    endpoint,
    "https://updates.push.services.mozilla.com/wpush/v2/a",
    "https://wns2-par02p.notify.windows.com/w/?token=a",
    "https://web.push.apple.com/a",
  ])("accepts %s", (url) => {
    expect(isPushService(new URL(url))).toBe(true);
  });

  it.each([
    "http://fcm.googleapis.com/a",
    "https://fcm.googleapis.com:8443/a",
    "https://user@fcm.googleapis.com/a",
    "https://fcm.googleapis.com.example.com/a",
    "https://example.com/fcm.googleapis.com",
    "https://fcm.googleapis.com@example.com/",
    "https://notpush.apple.com/a",
    "https://storage.googleapis.com/a",
    "https://127.0.0.1/a",
    "https://localhost/a",
  ])("refuses %s", (url) => {
    expect(isPushService(new URL(url))).toBe(false);
  });
});

describe("a posted subscription", () => {
  it("is cut down to what sending needs", () => {
    expect(parsePushSubscription({ endpoint, expirationTime: null, admin: true, keys: { ...keys, more: 1 } })).toEqual({
      endpoint,
      keys,
    });
  });

  it.each([
    [null, "no valid endpoint"],
    [{ endpoint: "/a", keys }, "no valid endpoint"],
    [{ endpoint: "https://example.com/a", keys }, "not an allowed push service"],
    [{ endpoint, keys: null }, "no valid p256dh key"],
    [{ endpoint, keys: { ...keys, p256dh: Buffer.alloc(65, 4).toString("base64url") } }, "no valid p256dh key"],
    [{ endpoint, keys: { ...keys, auth: "short" } }, "no valid auth secret"],
  ])("is refused with 400 and the cause: %#", (posted, cause) => {
    expect(() => parsePushSubscription(posted)).toThrow(
      expect.objectContaining({ status: 400, message: expect.stringContaining(cause) }),
    );
  });
});

describe("sending", () => {
  /** A push service on loopback, which decrypts what it gets as the browser would. */
  async function service(status, headers) {
    const received = [];
    const server = await listen(async (request, response) => {
      const payload = ece.decrypt(await buffer(request), {
        version: "aes128gcm",
        privateKey: browserKey,
        authSecret: keys.auth,
      });
      received.push({
        notice: JSON.parse(payload),
        size: Number(request.headers["content-length"]),
        ...request.headers,
      });
      if (status) response.writeHead(status, headers).end();
    });
    onTestFinished(server.close);
    const options = { vapid, allowEndpoint: (url) => url.origin === server.origin };
    return {
      received,
      send: (notice, more) => sendPush({ endpoint: `${server.origin}/push`, keys }, notice, { ...options, ...more }),
    };
  }

  it("delivers an encrypted, signed message", async () => {
    const { send, received } = await service(201);
    const notice = { title: "Größe", body: "<b>", path: "/orders/1" };
    expect(await send(notice, { ttl: 60 })).toEqual({ outcome: "sent" });
    expect(received).toMatchObject([
      { notice, ttl: "60", authorization: expect.stringContaining(`k=${vapid.publicKey}`) },
    ]);
  });

  it("sends a ttl as digits, or refuses it", async () => {
    const { send, received } = await service(201);
    for (const ttl of [59.873, 0, 1e12]) await send({ title: "a" }, { ttl });
    for (const ttl of [NaN, -1, Infinity, null, "soon"])
      await expect(send({ title: "a" }, { ttl })).rejects.toThrow(
        `must be a number of seconds, 0 or more, and not ${ttl}.`,
      );
    expect(received.map(({ ttl }) => ttl)).toEqual(["59", "0", "2147483647"]);
  });

  it.each([
    [404, {}, { outcome: "expired" }],
    [410, {}, { outcome: "expired" }],
    [429, { "retry-after": "30" }, { outcome: "rate-limited", retryAfter: 30 }],
    [429, { "retry-after": "Thu, 01 Jan 1970 00:00:00 GMT" }, { outcome: "rate-limited", retryAfter: 0 }],
    [429, {}, { outcome: "rate-limited", retryAfter: undefined }],
    [500, {}, { outcome: "failed", status: 500 }],
    [307, { location: "/elsewhere" }, { outcome: "failed", status: 307 }],
  ])("reports %i, after one request", async (status, headers, result) => {
    const { send, received } = await service(status, headers);
    expect(await send({ title: "T" })).toMatchObject(result);
    expect(received).toHaveLength(1);
  });

  it("gives up on a service that does not answer", async () => {
    const { send } = await service();
    expect(await send({ title: "T" }, { signal: AbortSignal.timeout(50) })).toMatchObject({
      outcome: "failed",
      cause: { name: "TimeoutError" },
    });
  });

  it("sends the largest payload that a service must take, and refuses a byte more", async () => {
    const { send, received } = await service(201);
    await send({ title: "x".repeat(3981) });
    await expect(send({ title: "x".repeat(3980) + "é" })).rejects.toThrow(
      "takes 3994 bytes as JSON, and the limit is 3993",
    );
    expect(received.map(({ size }) => size)).toEqual([4096]);
  });

  it("refuses an endpoint that is not allowed, and a path off the origin", async () => {
    const { send, received } = await service(201);
    await expect(send({ title: "T" }, { allowEndpoint: undefined })).rejects.toThrow("not an allowed push service");
    await expect(send({ title: "T", path: "//example.com" })).rejects.toThrow("takes only a path");
    expect(received).toEqual([]);
  });
});

import { notificationPermission } from "bulmakit/browser";
import { beforeEach, describe, expect, it } from "vitest";
import * as webPush from "web-push";
import { useLive } from "../../support/live.js";

const open = useLive({ whole: true });

beforeEach(async ({ skip }) => {
  const page = await open(() => {});
  skip(
    (await page.evaluate(() => Notification.permission)) === "denied",
    "This Chromium is a headless shell, which has no notifications.",
  );
});

const granted = () => open(() => {}, { permissions: ["notifications"] });
const { publicKey } = webPush.generateVAPIDKeys();

/** No push service is in reach, so the one call that needs it is stood in for. The worker is the real one. */
function subscribe(page) {
  return page.evaluate((key) => {
    PushManager.prototype.getSubscription = async () => null;
    PushManager.prototype.subscribe = async ({ userVisibleOnly, applicationServerKey }) => ({
      toJSON: () => ({ userVisibleOnly, key: [...applicationServerKey] }),
    });
    return window.kit.subscribeToPush(key);
  }, publicKey);
}

const shown = (page) =>
  page.evaluate(async () => {
    const [registration] = await navigator.serviceWorker.getRegistrations();
    return (await registration.getNotifications()).map(({ title, body, data }) => [title, body, data.url]).sort();
  });

it("gives the permission as default, denied, granted or unsupported", async () => {
  const page = await open(() => {});
  const permission = () => page.evaluate(() => window.kit.notificationPermission());
  expect(await permission()).toBe("default");
  await page.context().grantPermissions([]);
  expect(await page.evaluate(() => window.kit.askNotificationPermission())).toBe("denied");
  expect([await page.evaluate(() => window.kit.notify({ title: "T" })), await subscribe(page)]).toEqual([
    false,
    undefined,
  ]);
  await page.context().grantPermissions(["notifications"]);
  await expect.poll(permission).toBe("granted");
  await page.evaluate(() => delete window.Notification);
  expect([await permission(), notificationPermission()]).toEqual(["unsupported", "unsupported"]);
});

describe("a local notification", () => {
  it("opens its path when clicked", async () => {
    const page = await granted();
    const made = await page.evaluate(async () => {
      window.Notification = new Proxy(Notification, {
        construct: (Real, input) => (window.last = new Real(...input)),
        get: (Real, name) => Real[name],
      });
      return [
        await window.kit.notify({ title: "T", body: "B", path: "/?order=1" }),
        window.last.title,
        window.last.body,
      ];
    });
    expect(made).toEqual([true, "T", "B"]);
    await page.evaluate(() => void window.last.dispatchEvent(new Event("click")));
    await page.waitForURL("**/?order=1");
  });

  it("refuses a path that leaves the origin", async () => {
    const page = await granted();
    for (const path of ["https://example.com/", "//example.com", "/\\example.com", "javascript:x"]) {
      await expect(page.evaluate((path) => window.kit.notify({ title: "T", path }), path)).rejects.toThrow(
        "own origin",
      );
    }
  });

  it("goes through the worker where a page cannot show one", async () => {
    const page = await granted();
    await page.evaluate(() => {
      window.Notification = new Proxy(Notification, {
        construct() {
          throw new TypeError("Illegal constructor");
        },
        get: (Real, name) => Real[name],
      });
      return window.kit.notify({ title: "T", path: "/a" });
    });
    await expect.poll(() => shown(page)).toEqual([["T", "", `${page.url()}a`]]);
  });
});

describe("push", () => {
  it("subscribes with the key's bytes, and refuses a bad key", async () => {
    const page = await granted();
    expect(await subscribe(page)).toEqual({ userVisibleOnly: true, key: [...Buffer.from(publicKey, "base64url")] });
    await expect(page.evaluate(() => window.kit.subscribeToPush("abc"))).rejects.toThrow("needs a public VAPID key");
  });

  it("is shown by the real worker, which opens only paths of its own origin", async () => {
    const page = await granted();
    const devtools = await page.context().newCDPSession(page);
    const registered = new Promise((resolve) =>
      devtools.on("ServiceWorker.workerRegistrationUpdated", ({ registrations: [first] }) => first && resolve(first)),
    );
    await devtools.send("ServiceWorker.enable");
    await subscribe(page);
    const { registrationId } = await registered;
    const expected = [];
    for (const [data, notice] of [
      [JSON.stringify({ title: "A", body: "B", path: "/orders/1" }), ["A", "B", `${page.url()}orders/1`]],
      [JSON.stringify({ title: "C", path: "https://example.com/" }), ["C", "", undefined]],
      ["Plain text", ["Plain text", "", undefined]],
    ]) {
      await devtools.send("ServiceWorker.deliverPushMessage", {
        origin: new URL(page.url()).origin,
        registrationId,
        data,
      });
      expected.push(notice);
      await expect.poll(() => shown(page)).toEqual(expected);
    }

    // Only a real click may open a window, so the call is recorded.
    const opened = await page
      .context()
      .serviceWorkers()[0]
      .evaluate(async () => {
        const urls = [];
        self.clients.openWindow = async (url) => urls.push(url);
        for (const notification of await self.registration.getNotifications()) {
          let work;
          self.dispatchEvent(
            Object.assign(new Event("notificationclick"), { notification, waitUntil: (promise) => (work = promise) }),
          );
          await work;
        }
        return urls;
      });
    expect(opened).toEqual([`${page.url()}orders/1`]);
  });
});

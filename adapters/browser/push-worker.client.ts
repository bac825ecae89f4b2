import { type Notice, sameOrigin } from "./notice.js";

// The types of a service worker cannot be loaded beside those of a page, so the few in use are written out.
interface Lasting {
  waitUntil(work: Promise<unknown>): void;
}
declare const self: {
  location: Location;
  registration: ServiceWorkerRegistration;
  clients: {
    matchAll(options: object): Promise<{ url: string; focus(): Promise<unknown> }[]>;
    openWindow(url: string): Promise<unknown>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install", listener: () => void): void;
  addEventListener(type: "push", listener: (event: Lasting & { data: { text(): string } | null }) => void): void;
  addEventListener(
    type: "notificationclick",
    listener: (event: Lasting & { notification: Notification }) => void,
  ): void;
};

/** A browser insists on a notification for each push, so a message from another sender is shown as its text. */
function read(text: string): Notice {
  try {
    const notice = JSON.parse(text) as Notice;
    if (typeof notice.title === "string") return notice;
  } catch {
    // Not JSON.
  }
  return { title: text || self.location.host };
}

async function open(url: string): Promise<unknown> {
  const pages = await self.clients.matchAll({ type: "window", includeUncontrolled: true });
  return pages.find((page) => page.url === url)?.focus() ?? self.clients.openWindow(url);
}

self.addEventListener("install", () => void self.skipWaiting());

self.addEventListener("push", (event) => {
  const { title, body, path } = read(event.data?.text() ?? "");
  event.waitUntil(
    self.registration.showNotification(title, { body, data: { url: sameOrigin(path, self.location.origin) } }),
  );
});

self.addEventListener("notificationclick", (event) => {
  event.notification.close();
  const url = sameOrigin((event.notification.data as { url?: unknown } | null)?.url, self.location.origin);
  if (url !== undefined) event.waitUntil(open(url));
});

import { localAssets } from "./add-assets.js";

/** Where the kit's service worker is. */
export interface PushWorkerOptions {
  /** Its address. Default: `bulmakit/push-worker.js` under the page's `LocalAssets`. */
  worker?: string;
}

/** Registers the kit's service worker, and waits until it is active. */
export async function pushWorker({ worker }: PushWorkerOptions = {}): Promise<ServiceWorkerRegistration> {
  const base = localAssets();
  if (worker === undefined && base === undefined) {
    throw new TypeError("A service worker must come from the app's own origin. Use LocalAssets(), or give `worker`.");
  }
  const registration = await navigator.serviceWorker.register(worker ?? `${base}/bulmakit/push-worker.js`);
  // Not `serviceWorker.ready`, which waits for one that controls this page.
  const starting = registration.active ?? registration.installing ?? registration.waiting;
  while (starting && starting.state !== "activated") {
    if (starting.state === "redundant") throw new Error("The service worker failed to install.");
    await new Promise((resolve) => starting.addEventListener("statechange", resolve, { once: true }));
  }
  return registration;
}

function keyBytes(publicKey: string): Uint8Array<ArrayBuffer> {
  const isKey = typeof publicKey === "string" && /^B[\w-]{86}=?$/.test(publicKey);
  if (!isKey) throw new TypeError("subscribeToPush() needs a public VAPID key: 87 characters of URL-safe base64.");
  return Uint8Array.from(atob(publicKey.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
}

/**
 * Asks for permission and subscribes to push. Post the result to your server, which checks it with `parsePushSubscription`.
 * Resolves to `undefined` if the visitor refuses or the browser has no push.
 */
export async function subscribeToPush(
  publicKey: string,
  options?: PushWorkerOptions,
): Promise<PushSubscriptionJSON | undefined> {
  const applicationServerKey = keyBytes(publicKey);
  if (typeof PushManager === "undefined" || (await Notification.requestPermission()) !== "granted") return undefined;
  const { pushManager } = await pushWorker(options);
  const existing = await pushManager.getSubscription();
  // A browser refuses to subscribe while it has a subscription for another key.
  const oldKey = new Uint8Array(existing?.options.applicationServerKey ?? []);
  if (existing && oldKey.join() !== applicationServerKey.join()) await existing.unsubscribe();
  return (await pushManager.subscribe({ userVisibleOnly: true, applicationServerKey })).toJSON();
}

import { type Notice, sameOrigin } from "./notice.js";
import { pushWorker, type PushWorkerOptions } from "./push.js";

/** Whether the page may show notifications. `default` means that the visitor has not been asked. */
export type Permission = "default" | "granted" | "denied" | "unsupported";

/** Whether the page may show notifications. On a server, that is `unsupported`. */
export function notificationPermission(): Permission {
  return typeof Notification === "undefined" ? "unsupported" : Notification.permission;
}

/** Asks the visitor, unless that is settled. Browsers ask only in answer to a click or a key. */
export async function askNotificationPermission(): Promise<Permission> {
  const permission = notificationPermission();
  return permission === "default" ? Notification.requestPermission() : permission;
}

/**
 * Shows a notification, if that is permitted, and resolves to whether it did.
 * Phones show one only through a service worker, so there the kit's own is registered.
 */
export async function notify({ title, body, path }: Notice, options?: PushWorkerOptions): Promise<boolean> {
  const url = sameOrigin(path, location.href);
  if (path !== undefined && url === undefined)
    throw new TypeError("notify() takes only a path on this page's own origin.");
  if (notificationPermission() !== "granted") return false;
  let notification: Notification;
  try {
    notification = new Notification(title, { body });
  } catch {
    await (await pushWorker(options)).showNotification(title, { body, data: { url } });
    return true;
  }
  notification.onclick = () => {
    notification.close();
    focus();
    if (url !== undefined) location.assign(url);
  };
  return true;
}

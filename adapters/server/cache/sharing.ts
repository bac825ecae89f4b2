import { createHash } from "node:crypto";
import { listOf, type Reply } from "../reply.js";
import type { Visit } from "../visit.js";

/** Request headers that say who the visitor is: the standard ones, and those of common APIs and sign-in proxies. */
const CREDENTIALS = [
  "cookie",
  "authorization",
  "proxy-authorization",
  "x-api-key",
  "x-auth-token",
  "x-forwarded-user",
  "x-auth-request-user",
  "remote-user",
];

const PRIVATE = /private|no-store/i;

/** An attribute, a policy's source, or the meta tag from which scripts read it. */
const NONCE = /\bnonce\s*=|(?:'|&#39;)nonce-|csp-nonce/i;

const HEADER_NAME = /^[\w!#$%&'+.^`|~-]+$/;

/** Whether the request says who the visitor is. */
export function hasCredentials(visit: Visit): boolean {
  return CREDENTIALS.some((name) => visit.header(name) !== undefined);
}

/** Whether a response with these headers is meant for one visitor. */
function isPersonal(header: (name: string) => string | undefined): boolean {
  const says = (name: string, pattern: RegExp) => {
    const value = header(name);
    return value !== undefined && pattern.test(value);
  };
  return (
    header("set-cookie") !== undefined ||
    says("cache-control", PRIVATE) ||
    says("content-security-policy", NONCE) ||
    says("content-security-policy-report-only", NONCE)
  );
}

/** Whether middleware has already marked the response as one visitor's. */
export function isPresetPersonal(visit: Visit): boolean {
  return visit.hasPresets && isPersonal((name) => visit.preset(name));
}

/** The request headers that a reply depends on, with those that middleware has named. */
export function varyOf({ headers }: Reply, visit: Visit): string[] {
  const names = [...listOf(headers.vary), ...listOf(visit.preset("vary"))];
  return [...new Set(names.map((name) => name.toLowerCase()))].sort();
}

/** Whether a reply may go to other visitors, as far as can be told without its body. */
export function mayShare(reply: Reply, visit: Visit): boolean {
  const header = (name: string) => reply.headers[name]?.toString();
  return (
    reply.status === 200 &&
    !reply.singleUse?.() &&
    !isPersonal(header) &&
    !isPresetPersonal(visit) &&
    // This also refuses `*`.
    varyOf(reply, visit).every((name) => HEADER_NAME.test(name)) &&
    // A compressed body cannot be searched for a nonce, and events have no end.
    header("content-encoding") === undefined &&
    !/^text\/event-stream/i.test(header("content-type") ?? "")
  );
}

/** Whether a body has a nonce in it, however it got there. */
export function holdsNonce({ buffer, byteOffset, length }: Uint8Array): boolean {
  return NONCE.test(Buffer.from(buffer, byteOffset, length).toString("latin1"));
}

/** The key of the variant that a visit asks for. It holds a hash, since the headers may be secret. */
export function variantKey(key: string, vary: readonly string[], visit: Visit): string {
  if (vary.length === 0) return key;
  const chosen = JSON.stringify(vary.map((name) => [name, visit.header(name)]));
  return `${key}\n${createHash("sha256").update(chosen).digest("base64url")}`;
}

// What every answer has around it.
import { CommandPalette, Locale, PageHeader, Shell, Toast, TopBar } from "../../components/dashboard/index.js";
import { Breadcrumb, Document, is, Words } from "../../components/index.js";
import { type Content, Html, Language, LocalAssets, provide } from "../../core/index.js";
import { a } from "../../core/tags/html.js";
import { toResponse } from "../../adapters/server/index.js";
import { listAddress } from "../records/addresses.js";
import type { Resource } from "../model/resource.js";
import type { RequestContext } from "../records/context.js";
import { sidebar } from "./sidebar.js";

/** Where the stylesheets and scripts are, after `base`. */
export const ASSETS = "/-/assets";

const TOAST = "bk-toast";

function toastCookie({ app }: RequestContext, message: string): string {
  const age = message === "" ? 0 : 60;
  return `${TOAST}=${new URLSearchParams({ m: message }).toString()}; Path=${app.base || "/"}; Max-Age=${age}; HttpOnly; SameSite=Lax`;
}

/** A whole page, with no shell. */
export function barePage(
  context: RequestContext,
  content: Content,
  init: { status: number; headers?: Record<string, string> },
) {
  const { app, request, locale, words } = context;
  const { language = "en" } = words;
  const document = Document(
    Language(language),
    /^(ar|fa|he|ur)\b/.test(language) && Html({ dir: "rtl" }),
    LocalAssets(app.base + ASSETS, app.options.assets),
    content,
  );
  return toResponse(provide(Words, words, provide(Locale, locale, document)), { ...init, request });
}

export const searchAddress = ({ app }: RequestContext) => `${app.base}/-/search`;

function searchBox(context: RequestContext): Content {
  const action = searchAddress(context);
  return context.app.options.search !== false && CommandPalette({ action, source: `${action}.json`, lazy: true });
}

/** A page in the shell, with the message that `done` left for it, if any. */
export function page(context: RequestContext, content: Content, status = 200): Promise<Response> {
  const cookie = new RegExp(`(?:^|; )${TOAST}=([^;]+)`).exec(context.request.headers.get("cookie") ?? "")?.[1];
  const message = new URLSearchParams(cookie).get("m");
  const top = TopBar(searchBox(context), context.app.options.topBar?.(context.user));
  const shell = Shell(sidebar(context), top, content, message && Toast(is("success"), message));
  return barePage(context, shell, { status, headers: cookie ? { "set-cookie": toastCookie(context, "") } : {} });
}

/** The heading of a page below a list, with the way back to it. */
export function heading(context: RequestContext, resource: Resource, title: string, ...actions: Content[]): Content {
  return PageHeader(title, Breadcrumb(a({ href: listAddress(context, resource) }, resource.label), title), actions);
}

export function redirect(location: string, headers: Record<string, string> = {}): Response {
  return new Response(null, { status: 303, headers: { ...headers, location } });
}

/** Goes on after a change, with a message for the next page to show. */
export function done(context: RequestContext, to: string, message: string): Response {
  return redirect(to, { "set-cookie": toastCookie(context, message) });
}

/** No cache may keep an answer, and no other site may frame one. */
export function withOwnHeaders(given: Response): Response {
  const response = new Response(given.body, given);
  response.headers.set("cache-control", "no-store");
  response.headers.set("x-frame-options", "SAMEORIGIN");
  response.headers.set("x-content-type-options", "nosniff");
  return response;
}

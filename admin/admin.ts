import { type Handler, handler, serveAssets } from "../adapters/server/index.js";
import { callHook, serveTrimmed } from "../adapters/server/internal.js";
import type { Sql } from "./database/dialect.js";
import { readIndexes } from "./database/indexes.js";
import { dialectOf } from "./database/instance.js";
import { ReadTimeout, stop, visitorStatus } from "./records/errors.js";
import { buildModel } from "./model/build.js";
import type { AdminOptions, AnyAdminOptions } from "./model/options.js";
import { isFormPost, turnedAway } from "./pages/drafts.js";
import { errorPage } from "./pages/error.js";
import { ASSETS, redirect, withOwnHeaders } from "./pages/frame.js";
import { route } from "./pages/routes.js";
import { type App, contextOf, type RequestContext } from "./records/context.js";
import { readLimitsOf } from "./records/read-limits.js";

/** A browser says where a post comes from. A client that says nothing is no browser, and has no visitor's cookies. */
function isFromElsewhere({ headers, url }: Request): boolean {
  const [site, origin] = [headers.get("sec-fetch-site"), headers.get("origin")];
  if (site !== null) return site !== "same-origin" && site !== "none";
  return origin !== null && !(URL.canParse(origin) && new URL(origin).host === new URL(url).host);
}

function askToSignIn(context: RequestContext): Response | Promise<Response> {
  const { request } = context;
  const { signIn } = context.app.options;
  if (!signIn) return errorPage(context, 401);
  // The way back from a form's post is to that form.
  const wanted = isFormPost(request) ? new Request(request.url, { headers: request.headers }) : request;
  return redirect(typeof signIn === "function" ? signIn(wanted) : signIn);
}

async function answer(app: App, request: Request, path: string): Promise<Response> {
  const { user: identify, onError } = app.options;
  let context = contextOf(app, request, undefined);
  try {
    // `false` and "" are natural guesses for nobody, but 0 can be a user's id.
    const user = (await identify(request)) ?? false;
    if (user === false || user === "") return turnedAway(request, await askToSignIn(context));
    context = contextOf(app, request, user);
    if (!["GET", "HEAD", "POST"].includes(request.method)) stop(405);
    if (request.method === "POST" && isFromElsewhere(request)) stop(403);
    return await route(context, path.replace(/\/$/, "").split("/").slice(1));
  } catch (error) {
    if (error instanceof Response || request.signal.aborted) throw error;
    const status = visitorStatus(error);
    if (!status) callHook(onError, error, request);
    return turnedAway(request, await errorPage(context, status ?? (error instanceof ReadTimeout ? 503 : 500)));
  }
}

function checkOptions({ db, user, resources, assets, base = "/" }: AnyAdminOptions): void {
  if (typeof db?.withoutPlugins !== "function") throw new TypeError("admin() needs your Kysely instance as `db`.");
  if (typeof user !== "function")
    throw new TypeError("admin() needs `user`: a function from a request to who is asking, or to undefined.");
  if (typeof resources !== "object" || resources === null)
    throw new TypeError("admin() needs `resources`, by the names of their tables.");
  if (assets !== undefined && !serveTrimmed(assets))
    throw new TypeError(
      "admin() serves its own assets, so `assets` must be the awaited result of trimAssets(), or the content of a trimmed.json. One from bulmakit 0.2.0 lacks the files: run `bulmakit trim` again.",
    );
  if (!/^(\/[\w.~%-]+)*\/?$/.test(base))
    throw new TypeError(`admin()'s \`base\` must be a path such as "/admin", and not "${base}".`);
}

/**
 * A back office over the app's own database. It reads the catalogue, and gives a handler for any server.
 * @example
 * const app = await admin({ db, user: sessionOf, resources: { customers: { fields: { id: {}, name: {} }, can: true } } });
 */
export async function admin<Database, User>(given: AdminOptions<Database, User>): Promise<Handler> {
  const options = { ...given } as unknown as AnyAdminOptions;
  checkOptions(options);
  const usual = dialectOf(options.db);
  const query = async <Row>(statement: Sql) => (await statement.execute(options.db.withoutPlugins())).rows as Row[];
  const base = (options.base ?? "").replace(/\/$/, "");
  const dialect = { ...usual, ...(await usual.readDifferences?.(query)) };
  const model = await buildModel(options, dialect, query);
  const tables = model.resources.map(({ table }) => table);
  const [indexes, limits] = [await readIndexes(dialect, query, tables), await readLimitsOf(options, dialect, query)];
  const app: App = { ...model, options, dialect, base, indexes, limits };

  const respond = async (request: Request) => {
    const { pathname } = new URL(request.url);
    if (!`${pathname}/`.startsWith(`${base}/`)) return undefined;
    const path = pathname.slice(base.length);
    return path.startsWith(`${ASSETS}/`) ? serveAssets(request) : withOwnHeaders(await answer(app, request, path));
  };
  return handler(respond, { onError: options.onError });
}

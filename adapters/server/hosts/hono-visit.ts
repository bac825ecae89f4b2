import { withPresets } from "./presets.js";
import { recordOf, type Reply, responseOf } from "./reply.js";
import type { Sending } from "./visit.js";
import { WebVisit } from "./web-visit.js";

/** Hono's context, as far as a caller has to give it. */
export interface HonoContext {
  req: { raw: Request };
}

/** What the kit uses of it. */
interface Context {
  req: { raw: Request; routeIndex?: number };
  env?: unknown;
  header?(name: string, value: undefined): void;
  newResponse?(body: null, status: 200): Response;
}

/** A visit that came through Hono. `isRoute` is whether Hono itself called the handler, and no function of the app. */
class HonoVisit extends WebVisit {
  constructor(
    private readonly context: Context,
    private readonly isRoute: boolean,
  ) {
    super(context.req.raw, context.env);
  }

  /** With nothing before the handler, there is nothing to set a header. This saves asking on each cache hit. */
  override get hasPresets(): boolean {
    return !this.isRoute || this.context.req.routeIndex !== 0;
  }

  override preset(name: string): string | undefined {
    return this.presets()?.get(name) ?? undefined;
  }

  /** Middleware goes on after the handler returns, and Hono gives no sign of when the last one is done. */
  override sending(): Sending {
    const sending = super.sending();
    return sending === "as-given" && this.hasPresets && this.context.newResponse ? "unknown" : sending;
  }

  override respond(reply: Reply): Response {
    const presets = this.presets();
    if (!presets) return responseOf(reply);
    const own = withPresets(reply.headers, this, () => presets.getSetCookie());
    const headers = { ...recordOf(presets), ...own };
    // Hono would copy these over the response's.
    for (const name of Object.keys(own)) if (presets.has(name)) this.context.header?.(name, undefined);
    return responseOf({ ...reply, headers });
  }

  /** Not through `context.res`: once that has been read, Hono makes a slow copy of whatever is returned. */
  private presets(): Headers | undefined {
    return this.hasPresets ? this.context.newResponse?.(null, 200).headers : undefined;
  }
}

/** What Astro, SvelteKit, React Router and Cloudflare Pages give a route. */
export interface RouteContext {
  request: Request;
}

/** The visit for the arguments of a fetch handler or of a framework's route, or nothing if they are neither. */
export function webVisitOf(
  first: Request | HonoContext | RouteContext | undefined,
  second?: unknown,
): WebVisit | undefined {
  const context = (first as HonoContext | undefined)?.req?.raw ? (first as HonoContext) : undefined;
  const request = context?.req.raw ?? (first as RouteContext | undefined)?.request ?? (first as Request | undefined);
  if (typeof request?.headers?.get !== "function") return undefined;
  return context ? new HonoVisit(context, typeof second === "function") : new WebVisit(request, second);
}

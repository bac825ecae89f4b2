import { kindOf } from "../../../core/tree/errors.js";
import { callHook } from "../error-hook.js";
import { checkLimits, DAY } from "../limits.js";
import type { Report } from "../mount.js";
import { etagOf, type HeaderRecord, listOf, type Reply } from "../reply.js";
import { TAG_HEADER } from "../tags.js";
import type { Visit } from "../visit.js";
import { decode, encode, type Page } from "./entry.js";
import { Flights, type Outcome } from "./flights.js";
import { GuardedStore } from "./guarded-store.js";
import { memoryStore } from "./memory-store.js";
import { type Invalidation, tagsOfPage, tagsToDrop } from "./page-tags.js";
import { record } from "./record.js";
import { hasCredentials, holdsNonce, isPresetPersonal, mayShare, variantKey, varyOf } from "./sharing.js";
import { EVERYTHING, type PageStore } from "./store.js";

/** How a page cache works. */
export interface PageCacheOptions {
  /** Milliseconds for which a page is kept. Default: 24 hours. */
  ttl?: number | undefined;
  /** Bytes that the pages may take in memory, when there is no `store`. Default: 8 MB. */
  maxSize?: number | undefined;
  /** Bytes beyond which a page is not stored. Default: 2 MB. */
  maxPageSize?: number | undefined;
  /**
   * Names the group of visitors who see the same page at this address, such as a role or a user's id, even if they
   * send cookies or credentials. `undefined` or `null` takes the request past the cache.
   */
  key?: ((request: Request) => string | null | undefined | PromiseLike<string | null | undefined>) | undefined;
  /** Where the pages are kept, such as `redisStore(client)`. Default: in this process. */
  store?: PageStore | undefined;
  /** Milliseconds to wait for the store before going on without it. Default: 250. */
  timeout?: number | undefined;
  /** Hears of the store's faults. Default: the handler's `onError`, or `console.error` outside a request. */
  onError?: ((error: Error) => unknown) | undefined;
}

/** The handler behind a cache. */
interface Source {
  produce(visit: Visit, request?: Request): Promise<Reply>;
  report: Report;
  tags: readonly string[];
}

/** A request that the cache has to render. */
interface Miss {
  visit: Visit;
  source: Source;
  key: string;
  /** From the `key` option. */
  group: string | undefined;
  /** Missing when the store cannot be used. */
  stamp: string | undefined;
}

const CONDITIONS = ["if-none-match", "if-modified-since"];

/** The request for the page itself. Otherwise a client that has it already would get a 304, with nothing to store. */
function unconditional(visit: Visit): Request {
  if (CONDITIONS.every((name) => visit.header(name) === undefined)) return visit.request;
  const headers = new Headers(visit.request.headers);
  for (const name of CONDITIONS) headers.delete(name);
  return new Request(visit.url, { headers, signal: visit.signal });
}

/** Takes the tags off a reply, since they are no business of the visitor's. */
function takeTags({ headers }: Reply): string[] {
  const tags = listOf(headers[TAG_HEADER]);
  delete headers[TAG_HEADER];
  return tags;
}

function pageOf(reply: Reply, body: Uint8Array): Page {
  const headers: HeaderRecord = { ...reply.headers, "content-length": String(body.length) };
  headers.etag ??= etagOf(body);
  headers["cache-status"] = "bulmakit; hit";
  delete headers.date;
  return { status: 200, headers, body };
}

/** Whole pages, kept between requests. Give it to one handler or to several. */
export class PageCache {
  private readonly store: GuardedStore;
  private readonly flights = new Flights();
  private readonly ttl: number;
  private readonly maxPageSize: number;

  /** @internal */
  constructor(private readonly options: PageCacheOptions) {
    const { ttl = DAY, maxSize = 8 * 2 ** 20, maxPageSize = 2 * 2 ** 20, timeout = 250, key, store } = options;
    checkLimits("pageCache()", { ttl, maxSize, maxPageSize, timeout });
    if (key !== undefined && typeof key !== "function")
      throw new TypeError(`The key option of pageCache() must be a function of the request, and not ${kindOf(key)}.`);
    if (store && (["get", "set", "invalidate"] as const).some((method) => typeof store[method] !== "function"))
      throw new TypeError("A store needs get, set and invalidate. For a Redis client, use redisStore(client).");
    this.store = new GuardedStore(store ?? memoryStore(maxSize), timeout);
    this.ttl = ttl;
    this.maxPageSize = maxPageSize;
  }

  /**
   * Drops pages, and keeps out those that are being rendered now. It gives `false` if the store failed; the fault is
   * then reported, and the cache stays out of use here until a later try succeeds.
   * @example await cache.invalidate({ tag: "orders" });
   */
  invalidate(which: Invalidation): Promise<boolean> {
    return this.drop(tagsToDrop(which));
  }

  /** Invalidates every page. */
  clear(): Promise<boolean> {
    return this.drop([EVERYTHING]);
  }

  /** @internal */
  async _serve(visit: Visit, source: Source): Promise<Reply> {
    const { method, url } = visit;
    const usable = (method === "GET" || method === "HEAD") && !isPresetPersonal(visit);
    const group = usable && this.options.key ? await this.groupOf(visit) : undefined;
    if (this.options.key ? group === undefined : !usable || hasCredentials(visit)) return this.alone(visit, source);

    // An address has no space in it and JSON has no line break, so the parts of a key cannot run together.
    const key = group === undefined ? url : `${url} ${JSON.stringify(group)}`;
    const complain = (error: Error) => this.complain(error, visit, source);
    let variant = key;
    for (;;) {
      const asked = this.store.get(variant, complain);
      const found = asked instanceof Promise ? await asked : asked;
      const entry = decode(found?.entry);
      if (entry && !("vary" in entry)) return entry;
      if (entry && variant === key && entry.vary.length > 0) {
        variant = variantKey(key, entry.vary, visit);
        continue;
      }
      // An app may answer HEAD with less than the page.
      if (method === "HEAD") return this.alone(visit, source);

      // With the stamp in its name, a render is never joined by a request that came after an invalidation.
      const id = `${this.store.invalidations} ${found?.stamp}\n${variant}`;
      const flight = this.flights.find(id);
      if (!flight) return this.lead({ visit, source, key, group, stamp: found?.stamp }, this.flights.begin(id));
      const outcome = await flight;
      visit.signal.throwIfAborted();
      if (outcome === "unshared") return this.alone(visit, source);
      if (outcome === "abandoned") continue;
      const own = variantKey(key, outcome.vary, visit);
      if (own === outcome.variant) return outcome.page;
      variant = own;
    }
  }

  private async groupOf(visit: Visit): Promise<string | undefined> {
    const group: unknown = (await this.options.key?.(visit.request)) ?? undefined;
    if (group === undefined || typeof group === "string") return group;
    throw new TypeError(`The key of a page cache must give a string or undefined, and not ${kindOf(group)}.`);
  }

  private async alone(visit: Visit, source: Source): Promise<Reply> {
    const reply = await source.produce(visit);
    takeTags(reply);
    return reply;
  }

  /** Renders a page for this visit and for those that wait. */
  private async lead(miss: Miss, land: (outcome: Outcome, saved?: Promise<void>) => void): Promise<Reply> {
    const { visit, source, key } = miss;
    const { signal } = visit;
    const end: typeof land = (outcome, saved) => {
      // Node keeps a signal alive for as long as a Request follows it, so a listener that is left is never freed.
      signal.removeEventListener("abort", giveUp);
      land(outcome, saved);
    };
    const giveUp = () => end(signal.aborted ? "abandoned" : "unshared");
    // The app may be waiting for something that does not heed the signal.
    signal.addEventListener("abort", giveUp);
    try {
      signal.throwIfAborted();
      const reply = await source.produce(visit, unconditional(visit));
      const tags = [...source.tags, ...takeTags(reply)];
      const length = reply.headers["content-length"];
      const finish = (body: Uint8Array | undefined) => {
        // A stream that heeds the signal may end early, and without an error.
        const whole = body && !signal.aborted && (length === undefined || Number(length) === body.length);
        if (!whole || !mayShare(reply, visit) || holdsNonce(body)) return giveUp();
        const vary = varyOf(reply, visit);
        const outcome = { page: pageOf(reply, body), vary, variant: variantKey(key, vary, visit) };
        end(outcome, this.save(outcome, tags, miss));
      };
      if (reply.body instanceof ReadableStream && mayShare(reply, visit)) {
        if (length === undefined) return { ...reply, body: record(reply.body, this.maxPageSize, finish) };
        // A body of known length is read now, so that it is stored even if this client gets a 304.
        if (Number(length) <= this.maxPageSize) reply.body = Buffer.from(await new Response(reply.body).arrayBuffer());
      }
      finish(reply.body instanceof Uint8Array ? reply.body : undefined);
      return reply;
    } catch (error) {
      giveUp();
      throw error;
    }
  }

  private async save({ page, vary, variant }: Exclude<Outcome, string>, own: string[], miss: Miss): Promise<void> {
    const { visit, source, key, group, stamp } = miss;
    if (stamp === undefined || page.body.length > this.maxPageSize) return;
    const terms = (tags: string[]) => ({ tags: tagsOfPage(visit.url, group, tags), ttl: this.ttl, stamp });
    const complain = (error: Error) => this.complain(error, visit, source);
    await Promise.all([
      this.store.set(variant, encode(page), terms(own), complain),
      variant !== key && this.store.set(key, encode({ vary }), terms([]), complain),
    ]);
  }

  private drop(tags: string[]): Promise<boolean> {
    return this.store.invalidate(tags, (error) => callHook(this.options.onError, error));
  }

  private complain(error: Error, visit: Visit, source: Source): void {
    if (this.options.onError) callHook(this.options.onError, error);
    else source.report(error, visit);
  }
}

/**
 * Makes a cache of whole pages, for the `cache` option of `handler`. It never gives one visitor's page to another.
 * @example handler(page, { cache: pageCache({ ttl: 60_000 }) })
 */
export function pageCache(options: PageCacheOptions = {}): PageCache {
  return new PageCache({ ...options });
}

import type { AnyItem } from "../../../core/index.js";
import { checkLimits, DAY, type KeyPart, kindOf, type Limits } from "../../../core/internal.js";
import type { Report } from "../hosts/any-server.js";
import { takeTags } from "./tag-header.js";
import { callHook } from "../error-hook.js";
import type { Reply } from "../hosts/reply.js";
import type { Visit } from "../hosts/visit.js";
import { decode, encode } from "./entry.js";
import { Flights } from "./flights.js";
import { withAge } from "./freshness.js";
import { GuardedStore } from "./guarded-store.js";
import { lead, type Produce, type Shared } from "./lead.js";
import { memoryStore } from "./memory-store.js";
import { type Invalidation, tagsOfPage, tagsToDrop } from "./page-tags.js";
import { type SharedByKey, sharedNodes } from "./shared-nodes.js";
import { hasCredentials, isPresetPersonal, variantKey } from "./sharing.js";
import { EVERYTHING, type PageStore } from "./store.js";

/** How a page cache works. */
export interface PageCacheOptions {
  /** Milliseconds for which a page is kept, unless its headers allow less. Default: 24 hours. */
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
  produce: Produce;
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

const BLIND =
  "The page cache stores nothing here, since it cannot see which headers Hono's middleware sends. " +
  "Put the cache around the app: handler((request) => app.fetch(request), { cache }).";

/** Whole pages, kept between requests. Give it to one handler or to several. */
export class PageCache {
  private readonly store: GuardedStore;
  private readonly flights = new Flights();
  private readonly ttl: number;
  private readonly maxPageSize: number;
  private hasWarned = false;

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

  /** Invalidates every page, and every node from `prepareByKey` of this cache. */
  clear(): Promise<boolean> {
    return this.drop([EVERYTHING]);
  }

  /**
   * As `prepareByKey`, with an `invalidate` that reaches every process that uses this store and this name.
   * @example const menuFor = cache.prepareByKey("menu", (role: string) => Menu(linksFor(role)));
   */
  prepareByKey<Key extends KeyPart[]>(
    name: string,
    build: (...key: Key) => AnyItem | PromiseLike<AnyItem>,
    limits: Limits = {},
  ): SharedByKey<Key> {
    const complain = (error: Error) => callHook(this.options.onError, error);
    return sharedNodes(build, { ...limits, name, store: this.store, complain });
  }

  /** @internal */
  async _serve(visit: Visit, source: Source): Promise<Reply> {
    const { method, address } = visit;
    const usable = (method === "GET" || method === "HEAD") && !isPresetPersonal(visit);
    const group = usable && this.options.key ? await this.groupOf(visit) : undefined;
    if (this.options.key ? group === undefined : !usable || hasCredentials(visit)) return this.alone(visit, source);

    // No address starts with a quote and JSON has no line break, so the parts of a key cannot run together.
    const key = group === undefined ? address.key : `${address.key} ${JSON.stringify(group)}`;
    const complain = (error: Error) => this.complain(error, visit, source);
    let variant = key;
    for (;;) {
      const asked = this.store.get(variant, complain);
      const found = asked instanceof Promise ? await asked : asked;
      const entry = decode(found?.entry);
      if (entry && !("vary" in entry)) return withAge(entry);
      if (entry && variant === key && entry.vary.length > 0) {
        variant = variantKey(key, entry.vary, visit);
        continue;
      }
      // An app may answer HEAD with less than the page.
      if (method === "HEAD") return this.alone(visit, source);

      // With the stamp in its name, a render is never joined by a request that came after an invalidation.
      const id = `${this.store.invalidations} ${found?.stamp}\n${variant}`;
      const flight = this.flights.join(id);
      if (!flight) return this.fill(id, { visit, source, key, group, stamp: found?.stamp });
      const outcome = await flight;
      visit.signal.throwIfAborted();
      if (outcome === "unshared") return this.alone(visit, source);
      if (outcome === "abandoned") continue;
      const own = variantKey(key, outcome.vary, visit);
      if (own === outcome.variant) return withAge(outcome.page);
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

  /** Renders a page for this visit, for those that wait, and for the store. */
  private fill(id: string, miss: Miss): Promise<Reply> {
    const { visit, source, key } = miss;
    const sending = visit.sending();
    if (sending === "unknown") {
      if (!this.hasWarned) console.warn(BLIND);
      this.hasWarned = true;
      return this.alone(visit, source);
    }
    const end = this.flights.begin(id);
    return lead(visit, {
      key,
      sending,
      produce: source.produce,
      maxSize: this.maxPageSize,
      land: (outcome) => end(outcome, typeof outcome === "string" ? undefined : this.save(outcome, miss)),
    });
  }

  private async save({ page, vary, variant, tags, expires }: Shared, miss: Miss): Promise<void> {
    const { visit, source, key, group, stamp } = miss;
    const ttl = Math.min(this.ttl, expires - Date.now());
    if (stamp === undefined || ttl <= 0 || page.body.length > this.maxPageSize) return;
    const terms = (tags: string[]) => ({ tags: tagsOfPage(visit.address, group, tags), ttl, stamp });
    const complain = (error: Error) => this.complain(error, visit, source);
    await Promise.all([
      this.store.set(variant, encode(page), terms([...source.tags, ...tags]), complain),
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

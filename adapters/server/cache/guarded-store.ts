import { EVERYTHING, LOG_LENGTH, type Lookup, type PageStore, type Terms } from "./store.js";

/** Milliseconds for which a store that failed is left alone. */
const REST = 1000;

type Complain = (error: Error) => void;

function within<T>(work: Promise<T>, timeout: number): Promise<T> {
  return new Promise((resolve, reject) => {
    // After a long render, timers run before an answer that has already arrived is read. Let that be read first.
    const giveUp = () => setImmediate(() => reject(new Error(`There was no answer in ${timeout} ms.`)));
    const timer = setTimeout(giveUp, timeout);
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Stands between a cache and a store that may fail or hang. Its methods never fail, and never wait for long. */
export class GuardedStore {
  /** How many invalidations this process has asked for. */
  invalidations = 0;
  /** When the store may be tried again, or 0 while it is well. */
  private retryAt = 0;
  /** The tags whose invalidation failed. Until it succeeds, nothing in the store can be trusted. */
  private readonly owed = new Set<string>();
  private repaying = false;

  constructor(
    private readonly store: PageStore,
    private readonly timeout: number,
  ) {}

  /** Gives nothing if the store cannot be used. */
  get(key: string, complain: Complain): Lookup | undefined | Promise<Lookup | undefined> {
    if (this.repaying) return undefined;
    if (this.retryAt !== 0) {
      if (performance.now() < this.retryAt) return undefined;
      // One request finds out whether the store is back, and the others do not wait for it.
      this.retryAt = performance.now() + REST;
    }
    return this.attempt("read from", () => this.store.get(key), complain);
  }

  async set(key: string, entry: Uint8Array, terms: Terms, complain: Complain): Promise<void> {
    await this.attempt("write to", () => this.store.set(key, entry, terms), complain);
  }

  /** Tells whether the store took it. If not, it is tried again until it does. */
  async invalidate(tags: readonly string[], complain: Complain): Promise<boolean> {
    this.invalidations++;
    if (await this.drop(tags, complain)) return true;
    this.owe(tags);
    if (!this.repaying) void this.repay(complain);
    return false;
  }

  private async drop(tags: readonly string[], complain: Complain): Promise<boolean> {
    const work = async () => (await this.store.invalidate(tags), true);
    return (await this.attempt("invalidate pages in", work, complain)) ?? false;
  }

  private owe(tags: readonly string[]): void {
    for (const tag of tags) this.owed.add(tag);
    if (this.owed.size <= LOG_LENGTH) return;
    this.owed.clear();
    this.owed.add(EVERYTHING);
  }

  private async repay(complain: Complain): Promise<void> {
    this.repaying = true;
    while (this.owed.size > 0) {
      // Outside Node, a timer may be a plain number.
      await new Promise((resolve) => setTimeout(resolve, REST).unref?.());
      const tags = [...this.owed];
      this.owed.clear();
      if (!(await this.drop(tags, complain))) this.owe(tags);
    }
    this.repaying = false;
  }

  /** Stays synchronous for a store that is, which saves a timer on every hit. */
  private attempt<T>(
    verb: string,
    work: () => T | Promise<T>,
    complain: Complain,
  ): T | undefined | Promise<T | undefined> {
    const succeed = (result: T) => ((this.retryAt = 0), result);
    const fail = (cause: unknown) => {
      this.retryAt = performance.now() + REST;
      const reason = cause instanceof Error ? cause.message : String(cause);
      complain(new Error(`The page cache could not ${verb} its store. ${reason}`, { cause }));
      return undefined;
    };
    try {
      const result = work();
      if (typeof (result as Promise<T> | undefined)?.then !== "function") return succeed(result as T);
      return within(Promise.resolve(result), this.timeout).then(succeed, fail);
    } catch (error) {
      return fail(error);
    }
  }
}

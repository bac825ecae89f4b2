/** What a store knows of a key. */
export interface Lookup {
  /** The bytes that were saved, unless they have expired or one of their tags was invalidated. */
  entry: Uint8Array | undefined;
  /** Names this moment in the history of invalidations. Each invalidation, by any process, gives a new one. */
  stamp: string;
}

/** The terms on which an entry is saved. */
export interface Terms {
  tags: readonly string[];
  /** Milliseconds until it expires. */
  ttl: number;
  /** From the lookup made before the render began. */
  stamp: string;
}

/** Where a page cache keeps its pages. Each method may return a promise, and may fail. */
export interface PageStore {
  get(key: string): Lookup | Promise<Lookup>;
  /** Saves the entry, unless one of its tags was invalidated since the stamp, or may have been. This is atomic. */
  set(key: string, entry: Uint8Array, terms: Terms): void | Promise<void>;
  /** Drops every entry that has one of the tags. */
  invalidate(tags: readonly string[]): void | Promise<void>;
}

/** The tag that every entry has. */
export const EVERYTHING = "all";

/** How many invalidated tags a store remembers. A render that more than these overtake is not stored. */
export const LOG_LENGTH = 1000;

import { LRUCache } from "lru-cache";
import { LOG_LENGTH, type PageStore } from "./store.js";

/** About what the objects around an entry take, so that many tiny pages also stay within the limit. */
const OVERHEAD = 1024;

/** Keeps pages in this process, and drops the least recently used beyond `maxSize` bytes. */
export function memoryStore(maxSize: number): PageStore {
  const pages = new LRUCache<string, { entry: Uint8Array; tags: readonly string[] }>({
    maxSize,
    sizeCalculation: ({ entry, tags }, key) => entry.length + key.length + tags.join().length + OVERHEAD,
  });
  let log: string[] = [];
  let count = 0;
  return {
    get: (key) => ({ entry: pages.get(key)?.entry, stamp: String(count) }),
    set(key, entry, { tags, ttl, stamp }) {
      const start = log.length - (count - Number(stamp));
      if (start >= 0 && !tags.some((tag) => log.includes(tag, start))) pages.set(key, { entry, tags }, { ttl });
    },
    invalidate(tags) {
      count += tags.length;
      log = [...log, ...tags].slice(-LOG_LENGTH);
      const dropped = new Set(tags);
      for (const [key, page] of [...pages]) if (page.tags.some((tag) => dropped.has(tag))) pages.delete(key);
    },
  };
}

// Prepared nodes stay in each process. The store holds only a version for each key, which an invalidation drops.
import { type AnyItem, type Node, prepare, prepareByKey } from "../../../core/index.js";
import { DAY, type KeyPart, kindOf, type Limits, nameOfKey } from "../../../core/internal.js";
import type { GuardedStore } from "./guarded-store.js";
import { tagsToDrop } from "./page-tags.js";
import { EVERYTHING } from "./store.js";

const FORMAT = "bulmakit-prepared 1\n";

/** Gives the prepared node for a key, and builds it again once any process has invalidated it. */
export interface SharedByKey<Key extends KeyPart[]> {
  (...key: Key): Promise<Node>;
  /**
   * In every process, drops the nodes whose keys start with these parts, and the pages that have the name as a tag.
   * It gives `false` if the store failed.
   */
  invalidate(...start: Partial<Key>): Promise<boolean>;
}

interface Sharing extends Limits {
  name: string;
  store: GuardedStore;
  complain: (error: Error) => void;
}

function versionIn(entry: Uint8Array | undefined): string | undefined {
  const text = entry instanceof Uint8Array ? new TextDecoder().decode(entry) : "";
  return text.startsWith(FORMAT) ? text.slice(FORMAT.length) : undefined;
}

export function sharedNodes<Key extends KeyPart[]>(
  build: (...key: Key) => AnyItem | PromiseLike<AnyItem>,
  { name, store, complain, max, ttl = DAY }: Sharing,
): SharedByKey<Key> {
  if (typeof name !== "string" || typeof build !== "function") {
    const given = `${kindOf(name)} and ${kindOf(build)}`;
    throw new TypeError(`cache.prepareByKey() takes a name and a function, and not ${given}.`);
  }
  const pageTags = tagsToDrop({ tag: name });
  const tagOf = (start: readonly unknown[]) => `prepared:${nameOfKey([name, ...start])}`;
  const nodeFor = prepareByKey(async (_version: string, ...key: Key) => build(...key), { max, ttl });

  /** A new version is the store's stamp, so callers that miss together agree on it, and share one build. */
  async function versionOf(key: Key): Promise<string | undefined> {
    const found = await store.get(tagOf(key), complain);
    const stored = versionIn(found?.entry);
    if (found === undefined || stored !== undefined) return stored;
    const { stamp } = found;
    const tags = [EVERYTHING, tagOf([]), ...key.map((_, index) => tagOf(key.slice(0, index + 1)))];
    await store.set(tagOf(key), new TextEncoder().encode(FORMAT + stamp), { tags, ttl, stamp }, complain);
    return stamp;
  }

  async function get(...key: Key): Promise<Node> {
    const version = await versionOf(key);
    // Without the store, nothing tells whether a kept node still holds.
    return version === undefined ? prepare(await build(...key)) : nodeFor(version, ...key);
  }

  const invalidate = (...start: Partial<Key>) => store.invalidate([tagOf(start), ...pageTags], complain);
  return Object.assign(get, { invalidate });
}

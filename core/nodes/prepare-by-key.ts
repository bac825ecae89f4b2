import { kindOf } from "../markup/errors.js";
import { isThenable } from "../tree/items.js";
import type { Node } from "../tree/node.js";
import { checkLimits, DAY } from "./cache-limits.js";
import { type AnyItem, prepare } from "./fragment.js";

export type KeyPart = string | number | bigint | boolean | null | undefined;

/** Gives the prepared node for a key, and builds it only if it is not kept. */
export interface PreparedByKey<Key extends KeyPart[], Result> {
  (...key: Key): Result;
  /** Drops the nodes whose keys start with these parts, or every node if there are none. */
  invalidate(...start: Partial<Key>): void;
}

/** How many nodes to keep, and for how long. */
export interface Limits {
  /** The least recently used go first. Default: 500. */
  max?: number | undefined;
  /** In milliseconds. Default: 24 hours. */
  ttl?: number | undefined;
}

interface Kept {
  prepared: Node | Promise<Node>;
  expires: number;
}

/** Each part ends in a line break, which none can hold. So one name starts with another only if its parts do. */
export function nameOfKey(key: readonly unknown[]): string {
  let name = "";
  for (const part of key) {
    if (typeof part === "string") name += `${JSON.stringify(part)}\n`;
    else if (part === null || !["object", "function", "symbol"].includes(typeof part))
      name += `${typeof part} ${part as number}\n`;
    else throw new TypeError(`A key of prepareByKey() cannot hold ${kindOf(part)}. Use strings, numbers and booleans.`);
  }
  return name;
}

/**
 * Builds and prepares content once for each key, and keeps it. The key is the list of arguments.
 * @example
 * const menuFor = prepareByKey((role: string, language: string) => Menu(linksFor(role, language)));
 * menuFor("admin", "de");
 */
export function prepareByKey<Key extends KeyPart[]>(
  build: (...key: Key) => PromiseLike<AnyItem>,
  limits?: Limits,
): PreparedByKey<Key, Promise<Node>>;
export function prepareByKey<Key extends KeyPart[]>(
  build: (...key: Key) => AnyItem,
  limits?: Limits,
): PreparedByKey<Key, Node>;
export function prepareByKey<Key extends KeyPart[]>(
  build: (...key: Key) => unknown,
  limits: Limits = {},
): PreparedByKey<Key, Node | Promise<Node>> {
  const { max = 500, ttl = DAY } = limits;
  if (typeof build !== "function") throw new TypeError(`prepareByKey() takes a function, and not ${kindOf(build)}.`);
  if ("cache" in limits || "store" in limits)
    throw new TypeError("prepareByKey() works in one process, so for several use cache.prepareByKey(name, build).");
  checkLimits("prepareByKey()", { max, ttl });
  // In the order of their last use. A build that is under way is kept as its promise, so callers share it, and an
  // invalidation drops it for good.
  const kept = new Map<string, Kept>();

  function make(name: string, key: Key): Kept {
    const built = build(...key);
    const waits = typeof built === "object" && built !== null && isThenable(built);
    const node = waits ? Promise.resolve(built).then((item) => prepare(item as AnyItem)) : prepare(built as AnyItem);
    if (node instanceof Promise) node.catch(() => kept.get(name)?.prepared === node && kept.delete(name));
    return { prepared: node, expires: Date.now() + ttl };
  }

  function get(...key: Key): Node | Promise<Node> {
    const name = nameOfKey(key);
    const found = kept.get(name);
    const entry = found && Date.now() <= found.expires ? found : make(name, key);
    kept.delete(name);
    kept.set(name, entry);
    if (kept.size > max) kept.delete(kept.keys().next().value as string);
    return entry.prepared;
  }

  function invalidate(...start: Partial<Key>): void {
    const prefix = nameOfKey(start);
    for (const name of kept.keys()) if (name.startsWith(prefix)) kept.delete(name);
  }

  return Object.assign(get, { invalidate });
}

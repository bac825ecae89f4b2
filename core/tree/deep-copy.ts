import { MAX_COPY_DEPTH, tooDeep } from "../markup/limits.js";
import { NodeBase } from "./base.js";
import { isPlain } from "./items.js";

// Copying passes through each node's own `clone()`, which takes no arguments, so the state of a copy is kept here.
// It is synchronous, and so never shared between two copies.
let copies: Map<object, unknown> | undefined;
let depth = 0;

/**
 * Copies nodes, arrays, plain objects, maps, sets and dates, and shares everything else.
 * What the source holds twice, the copy holds twice too: a field that points at a child points at the child's copy.
 */
export function deepCopy<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value;
  const known = copies?.get(value);
  if (known) return known as T;
  if (value instanceof NodeBase) return value.clone();
  if (Array.isArray(value)) return copyFields(value, []) as T;
  if (value instanceof Date) return new Date(value) as T;
  if (value instanceof Set) return new Set(deepCopy([...value])) as T;
  if (value instanceof Map) return new Map(deepCopy([...value])) as T;
  return isPlain(value) ? (copyFields(value, {}) as T) : value;
}

/** Fills `copy` with deep copies of the own fields of `source`. */
export function copyFields<T extends object>(source: object, copy: T): T {
  (copies ??= new Map()).set(source, copy);
  depth++;
  try {
    if (depth > MAX_COPY_DEPTH) throw tooDeep("An element being copied");
    if (Array.isArray(source)) for (const entry of source) (copy as unknown[]).push(deepCopy(entry));
    else {
      for (const key of Reflect.ownKeys(source)) {
        const value = deepCopy((source as Record<PropertyKey, unknown>)[key]);
        // Assigning to `__proto__` would change the copy's prototype.
        if (key !== "__proto__") (copy as Record<PropertyKey, unknown>)[key] = value;
        else Object.defineProperty(copy, key, { value, enumerable: true, writable: true });
      }
    }
    return copy;
  } finally {
    if (--depth === 0) copies = undefined;
  }
}

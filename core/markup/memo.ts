const MAX_KEYS = 1000;
const MAX_KEY_LENGTH = 200;

/** Remembers the results for short strings. It starts afresh when full, so user input cannot make it grow. */
export function memo<T>(make: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      value = make(key);
      if (known.size >= MAX_KEYS) known.clear();
      if (key.length <= MAX_KEY_LENGTH) known.set(key, value);
    }
    return value;
  };
}

/** V8 keeps a joined string as a tree of its pieces. A flat copy saves walking that tree in every render. */
export function flat(text: string): string {
  return JSON.parse(JSON.stringify(text)) as string;
}

/** V8 keeps one copy of each property name, so comparing two such strings compares only their addresses. */
export function interned(text: string): string {
  return Object.keys({ [text]: 0 })[0] as string;
}

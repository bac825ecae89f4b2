const spent = /* @__PURE__ */ new WeakSet<object>();

/** Opens an async iterable. A generator would silently be empty the second time, so that is an error. */
export function openIterator<T>(source: AsyncIterable<T>): AsyncIterator<T> {
  const iterator = source[Symbol.asyncIterator]();
  if ((iterator as object) === source) {
    if (spent.has(source)) {
      throw new TypeError("An async generator can be rendered only once. Return a new one from a function instead.");
    }
    spent.add(source);
  }
  return iterator;
}

/** Maps lazily. Unlike a generator, it passes `return` on at once, even while a value is awaited. */
export function mapAsync<T, R>(source: AsyncIterable<T>, map: (value: T, index: number) => R): AsyncIterable<R> {
  return {
    [Symbol.asyncIterator]() {
      const iterator = openIterator(source);
      let index = 0;
      return {
        async next() {
          const step = await iterator.next();
          return step.done ? step : { value: map(step.value, index++) };
        },
        async return() {
          await iterator.return?.();
          return { done: true, value: undefined };
        },
      };
    },
  };
}

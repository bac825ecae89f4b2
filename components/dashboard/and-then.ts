/** A value, or a promise of one. */
export type Eventually<T> = T | PromiseLike<T>;

function isPending<T>(value: Eventually<T>): value is PromiseLike<T> {
  return typeof (value as PromiseLike<T> | undefined)?.then === "function";
}

/** Goes on with a value at once if it is there, so that `render` works wherever nothing has to be waited for. */
export function andThen<T, Result>(value: Eventually<T>, next: (value: T) => Eventually<Result>): Eventually<Result> {
  return isPending(value) ? Promise.resolve(value).then(next) : next(value);
}

/** Like `Promise.all`, but at once if every value is there. */
export function allOf<T>(values: Eventually<T>[]): Eventually<T[]> {
  return values.some(isPending) ? Promise.all(values) : (values as T[]);
}

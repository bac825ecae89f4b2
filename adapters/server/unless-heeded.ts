/** A promise that knows whether anything has followed it. `await`, `catch` and `finally` all call `then`. */
class Heedable<T> extends Promise<T> {
  isHeeded = false;

  static override get [Symbol.species]() {
    return Promise;
  }

  override then<Value = T, Recovery = never>(
    fulfilled?: ((value: T) => Value | PromiseLike<Value>) | null,
    rejected?: ((reason: unknown) => Recovery | PromiseLike<Recovery>) | null,
  ): Promise<Value | Recovery> {
    this.isHeeded = true;
    return super.then(fulfilled, rejected);
  }
}

/** The same outcome as `work`. If it fails and nothing has followed the result, `fallback` gets the error. */
export function unlessHeeded<T>(work: Promise<T>, fallback: (error: unknown) => void): Promise<T> {
  const result = new Heedable<T>((resolve) => resolve(work));
  void Promise.prototype.then.call(result, undefined, (error) => result.isHeeded || fallback(error));
  return result;
}

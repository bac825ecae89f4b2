/**
 * Passes a stream on and keeps a copy. `finish` gets the copy if the stream ends well within `limit` bytes, and nothing
 * otherwise. Up to the limit it reads ahead, so that one slow client does not hold up those who wait for the copy.
 */
export function copyStream(
  source: ReadableStream<Uint8Array>,
  limit: number,
  finish: (copy: Uint8Array | undefined) => void,
): ReadableStream<Uint8Array> {
  const reader = source.getReader();
  let chunks: Uint8Array[] | undefined = [];
  let size = 0;
  const stop = (whole: boolean) => {
    if (chunks) finish(whole ? Buffer.concat(chunks) : undefined);
    chunks = undefined;
  };
  return new ReadableStream<Uint8Array>({
    async pull(controller) {
      try {
        do {
          const { done, value } = await reader.read();
          if (done) {
            stop(true);
            return controller.close();
          }
          controller.enqueue(value);
          size += value.length;
          if (size > limit || !(value instanceof Uint8Array)) stop(false);
          chunks?.push(value);
        } while (chunks);
      } catch (error) {
        stop(false);
        throw error;
      }
    },
    cancel(reason) {
      stop(false);
      return reader.cancel(reason);
    },
  });
}

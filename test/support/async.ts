/** A promise that the test settles. */
export function gate() {
  const gate = {};
  gate.promise = new Promise((resolve, reject) => Object.assign(gate, { resolve, reject }));
  return gate;
}

/** Lets everything that is ready to run, run. */
export function settle() {
  return new Promise((resolve) => setImmediate(resolve));
}

export function streamText(stream) {
  return new Response(stream).text();
}

/** Returns a function that reads a stream's next chunk as text. */
export function chunksOf(stream) {
  const reader = stream.getReader();
  const next = async () => {
    const { value } = await reader.read();
    return value && new TextDecoder().decode(value);
  };
  return Object.assign(next, { cancel: () => reader.cancel() });
}

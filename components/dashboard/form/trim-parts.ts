/** Room for the headers of a part, beyond the most of its content that is wanted. */
const HEADERS = 16_384;

function indexOf(bytes: Uint8Array, sought: Uint8Array, from: number): number {
  for (let at = bytes.indexOf(sought[0] as number, from); at >= 0; at = bytes.indexOf(sought[0] as number, at + 1)) {
    let length = 1;
    while (length < sought.length && bytes[at + length] === sought[length]) length++;
    if (length === sought.length) return at;
  }
  return -1;
}

/**
 * Returns a function that takes a multipart body chunk by chunk, and at last nothing, and gives the pieces to keep.
 * Of each part it keeps a little more than `maxBytes`. So a file that is too large is still seen to be, and the fields
 * after it arrive, without all of it having been held.
 */
export function partTrimmer(type: string, maxBytes: number): ((chunk?: Uint8Array) => Uint8Array[]) | undefined {
  const [, quoted, bare] = /^multipart.*\bboundary=(?:"([^"]{1,70})"|([^\s;]{1,70})(?![^\s;]))/i.exec(type) ?? [];
  if ((quoted ?? bare) === undefined) return undefined;
  const delimiter = new TextEncoder().encode(`\r\n--${quoted ?? bare}`);
  /** The end of what has come, which may be the start of a delimiter. */
  let held = new Uint8Array();
  let room = maxBytes + HEADERS;

  return (chunk) => {
    if (!chunk) return [held];
    const bytes = new Uint8Array(held.length + chunk.length);
    bytes.set(held);
    bytes.set(chunk, held.length);
    const pieces: Uint8Array[] = [];
    const keep = (start: number, end: number) => {
      if (room > 0) pieces.push(bytes.subarray(start, Math.min(end, start + room)));
      room -= end - start;
    };
    let start = 0;
    for (let at; (at = indexOf(bytes, delimiter, start)) >= 0; start = at + delimiter.length) {
      keep(start, at);
      pieces.push(delimiter);
      room = maxBytes + HEADERS;
    }
    const safe = Math.max(start, bytes.length - delimiter.length + 1);
    keep(start, safe);
    held = bytes.slice(safe);
    return pieces;
  };
}

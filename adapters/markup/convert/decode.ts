// Node 20's own decoder reads Windows-1252 as Latin-1, and so loses the euro sign and curly quotes.
import { getBOMEncoding, TextDecoder } from "@exodus/bytes/encoding.js";
import sniffEncoding from "html-encoding-sniffer";
import { cannotTake } from "../../../core/internal.js";
import type { Warn } from "./warnings.js";

/** The size of the largest input. */
export const MAX_BYTES = 16 * 1024 * 1024;

const SAMPLE = 8192;
const WESTERN = "windows-1252";

/** The error for an input over the limit. */
export function tooLarge(): RangeError {
  return new RangeError("The input is over 16 MB. Split it, or move inline images and scripts into files.");
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Markup starts with ASCII, so in UTF-16 every other byte is zero at first. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const zeros = Array.from(bytes.subarray(0, 4), (byte) => (byte === 0 ? "0" : "x")).join("");
  if (/^(xx00|00xx)$/.test(zeros) && bytes.subarray(0, 4).includes(0xfe)) {
    throw new TypeError("The input is in UTF-32, which HTML does not allow. Save it as UTF-8.");
  }
  return { x0x0: "utf-16le", "0x0x": "utf-16be" }[zeros];
}

/** A browser looks only at the first kilobyte, but starts again if it meets a declaration later. */
function declaredEncoding(bytes: Uint8Array, western: string): string | undefined {
  const late = Math.max(western.search(/<meta\s[^<>]*charset/i), 0);
  const found = [0, late].map((start) => sniffEncoding(bytes.subarray(start), { defaultEncoding: "" }));
  return found.find(Boolean)?.toLowerCase();
}

function checkIsText(text: string): void {
  const sample = text.slice(0, SAMPLE);
  const controls = sample.match(/[^\t\n\f\r\x1a\x1b -\uffff]/g)?.length ?? 0; // eslint-disable-line no-control-regex -- it counts them
  if (controls > sample.length / 50 || /^(%PDF-|\{\\rtf)/.test(sample)) {
    throw new TypeError("The input is binary, and not HTML.");
  }
}

function badBytes(bytes: Uint8Array, encoding: string): TypeError {
  const text = new TextDecoder(encoding).decode(bytes);
  checkIsText(text);
  const line = text.slice(0, text.indexOf("\ufffd")).split("\n").length;
  return new TypeError(`Line ${line} is not valid ${encoding.toUpperCase()}. Mend it, and save the file as UTF-8.`);
}

function decodeBytes(bytes: Uint8Array, warn: Warn): string {
  const as = (encoding: string) => {
    const text = decodeStrictly(bytes, encoding);
    if (text === undefined) throw badBytes(bytes, encoding);
    return text;
  };
  const marked = getBOMEncoding(bytes);
  const wide = wideEncoding(bytes);
  if (marked ?? wide) return as(marked ?? (wide as string));

  const western = as(WESTERN);
  checkIsText(western);
  const declared = declaredEncoding(bytes, western);
  if (declared && declared !== "utf-8" && declared !== WESTERN) return as(declared);
  const unicode = decodeStrictly(bytes, "utf-8");
  if (unicode !== undefined) {
    if (declared === WESTERN && unicode !== western)
      warn("The input is valid UTF-8, so its declared charset was ignored.");
    return unicode;
  }
  if (declared === WESTERN) return western;
  // With some characters in UTF-8 and some not, either reading would garble text.
  const beyondAscii = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, "");
  const valid = beyondAscii.replaceAll("\ufffd", "").length;
  // In Windows-1252, a pair such as ß“ is valid UTF-8 by chance.
  if (valid > 0 && (declared || 2 * valid >= beyondAscii.length)) throw badBytes(bytes, "utf-8");
  warn("The input is not UTF-8, and was read as Windows-1252. If letters are wrong, declare its charset in a <meta>.");
  return western;
}

/** The text of a file, in whatever encoding it was saved. */
export function decode(input: string | Uint8Array, warn: Warn): string {
  const isText = typeof input === "string";
  if (!isText && !ArrayBuffer.isView(input)) throw cannotTake("convert()", input, "Give it a string or bytes.");
  if (input.length > MAX_BYTES) throw tooLarge();
  const text = isText ? input.replace(/^\ufeff/, "") : decodeBytes(input, warn);
  checkIsText(text);
  if (text.trim() === "") throw new TypeError("The input is empty.");
  // Old Windows tools end a file with Ctrl+Z.
  return text.endsWith("\x1a") ? text.slice(0, -1) : text;
}

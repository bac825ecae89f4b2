// The build leaves a file with this ending out of what bundlers get, and makes its functions do nothing there.
import { isDevelopment } from "./environment.js";

const MAX_WARNINGS = 100;
const warned = new Set<string>();

/** A frame of the kit's own, wherever it is installed, or of the runtime. */
const NOT_THE_APPS = /[\\/]dist[\\/]node[\\/]|\(?node:|<anonymous>\)$/;

/** The frames of a stack from the first that is the app's. */
export function appFrames({ stack = "" }: Error): string[] {
  const frames = stack.split("\n").filter((line) => /^\s+at /.test(line));
  const first = frames.findIndex((frame) => !NOT_THE_APPS.test(frame));
  return frames.slice(Math.max(first, 0));
}

/** A stack that is deep enough to reach the app, through the kit's own frames. */
export function here(): Error {
  const errors = Error as { stackTraceLimit?: number | undefined };
  const { stackTraceLimit } = errors;
  errors.stackTraceLimit = 30;
  const error = new Error();
  errors.stackTraceLimit = stackTraceLimit;
  return error;
}

/** Tells of a mistake once, with the app's line, unless in production. `say` is called only then. */
export function warnInDevelopment(key: string, say: () => string): void {
  if (warned.has(key) || warned.size >= MAX_WARNINGS) return;
  warned.add(key);
  if (isDevelopment()) console.warn([say(), ...appFrames(here()).slice(0, 1)].join("\n"));
}

/** How many letters must be added, dropped, changed or swapped to make one word of the other. */
function editsBetween(one: string, other: string): number {
  const rows = [Array.from({ length: other.length + 1 }, (_, column) => column)];
  const cell = (row: number, column: number) => rows[row]?.[column] ?? Infinity;
  for (let row = 1; row <= one.length; row++) {
    const cells = (rows[row] = [row]);
    for (let column = 1; column <= other.length; column++) {
      const isSwap = one[row - 1] === other[column - 2] && one[row - 2] === other[column - 1];
      cells[column] = Math.min(
        cell(row - 1, column) + 1,
        cell(row, column - 1) + 1,
        cell(row - 1, column - 1) + (one[row - 1] === other[column - 1] ? 0 : 1),
        isSwap ? cell(row - 2, column - 2) + 1 : Infinity,
      );
    }
  }
  return cell(one.length, other.length);
}

/** The name that a word is most likely a slip for, if there is one. */
export function closestName(word: string, names: Iterable<string>): string | undefined {
  let [closest, fewest]: [string | undefined, number] = [undefined, word.length < 6 ? 2 : 3];
  for (const name of names) {
    if (Math.abs(name.length - word.length) > fewest) continue;
    const edits = editsBetween(word.toLowerCase(), name);
    // Of two as close, the longer: a letter is more often left out than a wrong one typed.
    const isLonger = edits === fewest && name.length > (closest?.length ?? Infinity);
    if (edits < fewest || isLonger) [closest, fewest] = [name, edits];
  }
  return closest;
}

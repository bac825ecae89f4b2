/*
 * A Standard Schema cannot be read, only asked. So whether it wants `null` for an empty field, or `a.b` as a nested
 * property, is found out by probes. They hold none of what was posted, and so set off no check that has effects.
 */
import type { StandardSchemaV1 } from "@standard-schema/spec";

export type Path = readonly (string | number)[];

/** One value for the schema. */
export interface Entry {
  path: Path;
  /** `undefined` leaves it out. */
  value: unknown;
  /** For an empty field, what it should be where the schema takes that. A `guess` needs a schema that asks for it. */
  blank?: { value: null | ""; isGuess: boolean } | undefined;
  /** What to try, in turn, if the schema refuses the value. */
  others?: unknown[];
}

/** The value of an entry that only stands for those below it, until one of its `others` takes their place. */
export const GROUP = Symbol("group");

/** No field has this, so a schema that takes it takes anything. */
const ODD = () => {};

export const pathKey = (path: Path) => JSON.stringify(path.map(String));

/** The path of an issue. */
export function pathOf({ path = [] }: StandardSchemaV1.Issue): string[] {
  return path.map((step) => String(typeof step === "object" ? step.key : step));
}

function put(container: object, key: string | number, value: unknown): void {
  Object.defineProperty(container, key, { value, enumerable: true, writable: true, configurable: true });
}

function build(entries: readonly Entry[]): object {
  const input = {};
  for (const { path, value } of entries) {
    if (value === GROUP) continue;
    let container = input as Record<string | number, unknown>;
    for (const [index, key] of path.slice(0, -1).entries()) {
      if (!Object.hasOwn(container, key)) put(container, key, typeof path[index + 1] === "number" ? [] : {});
      container = Object(container[key]) as typeof container;
    }
    const last = path.at(-1) as string | number;
    if (value === undefined) delete container[last];
    // A list of rows is filled by the entries that follow, and each build starts it afresh.
    else put(container, last, Array.isArray(value) ? [...(value as unknown[])] : value);
  }
  return input;
}

/** Returns a function that gives the first message at a path, or below it. */
function complaints({ issues = [] }: StandardSchemaV1.Result<unknown>): (path: Path) => string | undefined {
  const messages = new Map<string, string>();
  for (const issue of issues.toReversed())
    pathOf(issue).forEach((_, index, path) => messages.set(pathKey(path.slice(0, index + 1)), issue.message));
  return (path) => messages.get(pathKey(path));
}

/** Those of the paths at which the schema takes the value. */
async function takes<One extends { path: Path }>(
  schema: StandardSchemaV1,
  all: readonly One[],
  value: unknown,
): Promise<One[]> {
  if (all.length === 0) return [];
  try {
    const at = complaints(await schema["~standard"].validate(build(all.map(({ path }) => ({ path, value })))));
    return all.filter(({ path }) => at(path) === undefined);
  } catch {
    // A function of the app's has met a value that it was not written for.
    return [];
  }
}

/** The names with dots that are paths into objects. The others are properties that the schema has under those very names. */
export async function nestedNames(schema: StandardSchemaV1, names: readonly string[]): Promise<Set<string>> {
  const dotted = names.filter((name) => name.includes("."));
  const unknown = await takes(
    schema,
    dotted.map((name) => ({ name, path: [name] })),
    ODD,
  );
  const heads = unknown.map(({ name }) => ({ name, path: name.split(".", 1) }));
  const free = new Set(await takes(schema, heads, ODD));
  return new Set(heads.filter((head) => !free.has(head)).map(({ name }) => name));
}

/** Gives empty fields their `null` or "" where the schema takes it, and returns those that have it. */
async function fillBlanks(schema: StandardSchemaV1, entries: readonly Entry[]): Promise<Map<Entry, unknown>> {
  const blanks = entries.filter(({ blank }) => blank);
  const asText = new Set(
    await takes(
      schema,
      blanks.filter(({ blank }) => blank?.value === ""),
      "",
    ),
  );
  const asNull = await takes(
    schema,
    blanks.filter((entry) => !asText.has(entry)),
    null,
  );
  const guesses = asNull.filter(({ blank }) => blank?.isGuess);
  const unasked = new Set(await takes(schema, guesses, ODD));
  const filled = [...asText, ...asNull.filter((entry) => !unasked.has(entry))];
  const before = new Map(filled.map((entry) => [entry, entry.value]));
  for (const entry of filled) entry.value = asText.has(entry) ? "" : null;
  return before;
}

/** Checks the entries, whose values it changes to those that the schema was given in the end. */
export async function validate<Output>(
  schema: StandardSchemaV1<unknown, Output>,
  entries: readonly Entry[],
): Promise<StandardSchemaV1.Result<Output>> {
  const check = async (all = entries) => schema["~standard"].validate(build(all));
  const filled = await fillBlanks(schema, entries);
  let result = await check();

  for (const round of [0, 1]) {
    const refusal = complaints(result);
    const refused = new Set(
      entries.filter(({ path, others = [] }) => round < others.length && refusal(path) !== undefined),
    );
    if (refused.size === 0) continue;
    const other = (entry: Entry) => (refused.has(entry) ? { ...entry, value: entry.others?.[round] } : entry);
    const again = complaints(await check(entries.map(other)));
    // If both fail, the message about the right type is the one that a visitor can act on.
    const isBetter = ({ path, value }: Entry) =>
      again(path) === undefined || (value !== GROUP && /expected (number|date)/i.test(refusal(path) ?? ""));
    const better = [...refused].filter(isBetter);
    for (const entry of better) Object.assign(entry, other(entry), { others: [] });
    if (better.length > 0) result = await check();
  }

  // A schema that coerces takes `null` too, and makes it 0, or the first day of 1970.
  const output = result.issues ? undefined : result.value;
  const at = (path: Path) =>
    path.reduce<unknown>((from, key) => (from as Record<string, unknown> | undefined)?.[key], output);
  const coerced = [...filled].filter(([{ path, value }]) => value === null && isZeroOfSomeType(at(path)));
  for (const [entry, before] of coerced) entry.value = before;
  return coerced.length > 0 ? check() : result;
}

function isZeroOfSomeType(value: unknown): boolean {
  return value === 0 || value === false || value === "null" || (value instanceof Date && value.getTime() === 0);
}

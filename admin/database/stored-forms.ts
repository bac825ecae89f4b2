// A column's type does not say how its application spells a value. A stored form does, and this is the table of them.
import type { Column, Kind } from "./catalogue.js";
import { countedForm, isTextPattern, textForm, UNITS } from "./stored-moments.js";

/** How a column spells its values, as the option `stored` says it. */
export type Spelling =
  | "seconds"
  | "milliseconds"
  | "microseconds"
  | "nanoseconds"
  | "julian-days"
  | `YYYY-MM-DD${string}`
  | "uuid"
  | "UUID"
  | "uuid-hex"
  | "compact-json"
  | readonly [yes: string, no: string];

/** Turns what a column holds into what it means, and back. A text that it does not recognise stays as it is. */
export interface StoredForm {
  /** What the values mean. */
  kind: Kind;
  read(stored: string): string;
  /** A `Date` loses what is too fine for the form. Text does not: the result is then `undefined`. */
  write(value: string | Date): string | undefined;
  /** For a time that is a number: how many make a second, and the number at the start of 1970. */
  count?: { perSecond: number; start: number };
  /** For a time whose texts do not sort, since their offsets differ. */
  hasOffsets?: boolean;
  /** For an amount that is a whole number: how many of its digits stand after the point. */
  places?: number;
}

const UUID = /^([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})$/i;

const UUID_SPELLINGS: Record<string, (groups: string[]) => string> = {
  uuid: (groups) => groups.join("-").toLowerCase(),
  UUID: (groups) => groups.join("-").toUpperCase(),
  "uuid-hex": (groups) => groups.join("").toLowerCase(),
};

function uuidForm(spell: (groups: string[]) => string): StoredForm {
  return {
    kind: "uuid",
    read: (stored) => stored,
    write(value) {
      const groups = UUID.exec(value.toString())?.slice(1);
      return groups && spell(groups);
    },
  };
}

/** As `JSON.stringify` writes it, with every digit of its numbers kept. */
const COMPACT_JSON: StoredForm = {
  kind: "json",
  read: (stored) => stored,
  write: (value) => value.toString().replace(/("[^"\\]*(?:\\.[^"\\]*)*")|\s+/g, "$1"),
};

function booleanForm([yes, no]: readonly [string, string]): StoredForm {
  return {
    kind: "boolean",
    read: (stored) => (stored === yes ? "1" : stored === no ? "0" : stored),
    write: (value) => (value === "1" || value === yes ? yes : value === "0" || value === no ? no : undefined),
  };
}

export const isMoment = (kind: Kind) => kind === "day" || kind === "wall" || kind === "instant";

/** Whether it is a time as a number. */
export const isCounted = (spelling: Spelling) => typeof spelling === "string" && Object.hasOwn(UNITS, spelling);

/** What a spelling means, if no `type` says. Nothing if it is none. */
export function meaningOf(spelling: Spelling): Kind | undefined {
  if (typeof spelling !== "string") {
    const isPair = Array.isArray(spelling) && new Set(spelling.filter((one) => typeof one === "string")).size === 2;
    return isPair ? "boolean" : undefined;
  }
  if (Object.hasOwn(UUID_SPELLINGS, spelling)) return "uuid";
  if (spelling === "compact-json") return "json";
  if (isCounted(spelling)) return "instant";
  if (!isTextPattern(spelling)) return undefined;
  return spelling === "YYYY-MM-DD" ? "day" : /[sS\]m]$/.test(spelling.replace("+HH:mm", "Z")) ? "wall" : "instant";
}

/** `kind` is what a time means: a day, a wall time or an instant. `timeZone` is that of the column's clock. */
export function formOf(spelling: Spelling, kind: Kind, timeZone?: string): StoredForm {
  if (typeof spelling !== "string") return booleanForm(spelling);
  if (spelling === "compact-json") return COMPACT_JSON;
  const [spellUuid, unit] = [UUID_SPELLINGS[spelling], UNITS[spelling]];
  if (spellUuid) return uuidForm(spellUuid);
  return unit ? countedForm(unit, kind, timeZone) : textForm(spelling, kind, timeZone);
}

/** As SQL's own functions write them, so that old and new values sort together. */
export const PLAIN_SPELLINGS = {
  day: "YYYY-MM-DD",
  wall: "YYYY-MM-DD HH:mm:ss[.SSS]",
  instant: "YYYY-MM-DDTHH:mm:ss.SSSZ",
} as const;

const PLAIN_FORMS: Partial<Record<Kind, StoredForm>> = {
  day: textForm(PLAIN_SPELLINGS.day, "day"),
  wall: textForm(PLAIN_SPELLINGS.wall, "wall"),
  instant: textForm(PLAIN_SPELLINGS.instant, "instant"),
};

type Value = { toString(): string };

/** A value of the app's as text, before any form has spelt it. */
export function plainText(value: Value): string {
  if (typeof value === "boolean") return value ? "1" : "0";
  if (value instanceof Date) return value.toISOString();
  const isData = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  return isData ? JSON.stringify(value) : value.toString();
}

/** A value as its column spells it. `undefined` if its form cannot. */
export function spell(value: Value, { kind, form = PLAIN_FORMS[kind] }: Column): string | undefined {
  if (form) return form.write(value instanceof Date ? value : plainText(value));
  const text = plainText(value);
  if (kind === "time") return text.replace(/^\d:/, "0$&").replace(/^\d\d:\d\d$/, "$&:00");
  return kind === "integer" ? text.replace(/\.0*$/, "") : text;
}

/** A value of the app's or of an address, as its column holds it. What the form cannot spell is taken as spelt already. */
export function toStored(value: unknown, column: Column): string | null {
  return value === null || value === undefined ? null : (spell(value, column) ?? plainText(value));
}

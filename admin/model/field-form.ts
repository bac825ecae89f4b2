// Joins a field's `type`, `stored` and `timeZone` with its column, which gets the stored form that they come to.
import { listOptions } from "../../components/dashboard/internal.js";
import { type Column, holdsNumbers, type Kind } from "../database/catalogue.js";
import { CENTS } from "../database/cents.js";
import type { Dialect } from "../database/dialect.js";
import type { Evidence } from "../database/evidence.js";
import { formOf, isCounted, isMoment, meaningOf, PLAIN_SPELLINGS, type Spelling } from "../database/stored-forms.js";
import { arrayFormOf } from "../database/text-lists.js";
import type { AnyRecord, FieldOptions, FieldType } from "./options.js";

const TEXT = { text: "text" } as const;
const NUMBERS = { integer: "integer", decimal: "decimal", float: "float" } as const;

/** For each type, the kinds of column that it fits, and what it makes of them. */
const FITS: Record<FieldType, Partial<Record<Kind, Kind>>> = {
  text: { ...TEXT, uuid: "uuid", time: "time" },
  textarea: TEXT,
  email: TEXT,
  url: TEXT,
  tel: TEXT,
  json: { json: "json", text: "json" },
  list: { json: "json", text: "json" },
  number: NUMBERS,
  money: NUMBERS,
  boolean: { boolean: "boolean", integer: "boolean" },
  date: { day: "day", wall: "day", text: "day" },
  datetime: { wall: "wall", instant: "instant", text: "wall" },
  instant: { wall: "instant", instant: "instant", text: "instant" },
};

/** The same for a spelling: what each type makes of what it means. */
const SPELT: Partial<Record<FieldType, Partial<Record<Kind, Kind>>>> = {
  text: { uuid: "uuid" },
  json: { json: "json" },
  list: { json: "json" },
  boolean: { boolean: "boolean" },
  date: { day: "day", wall: "day", instant: "day" },
  datetime: { wall: "wall", instant: "instant" },
  instant: { wall: "instant", instant: "instant" },
};

type Given = Pick<FieldOptions<AnyRecord>, "type" | "stored" | "timeZone" | "options" | "precision" | "scale">;
type Complain = (mistake: string) => void;

function canHold({ isLoose }: Dialect, column: Column, spelling: Spelling): boolean {
  if (column.kind === "binary") return spelling === "uuid-hex";
  if (column.kind === "text" || isLoose || (column.kind === "json" && spelling === "compact-json")) return true;
  const isDigits = typeof spelling === "string" ? isCounted(spelling) : spelling.every((one) => /^-?\d+$/.test(one));
  return holdsNumbers(column) && isDigits;
}

/** Gives the column its form, and returns what its values then mean. Nothing if the type does not fit the spelling. */
function applySpelling(column: Column, spelling: Spelling, given: Given, hasHours = false): Kind | undefined {
  const meaning = meaningOf(spelling) as Kind;
  const isDay = column.kind === "day" && isMoment(meaning) && !hasHours;
  const untyped = isDay ? "day" : column.kind === "instant" && meaning === "wall" ? "instant" : meaning;
  const kind = given.type === undefined ? untyped : SPELT[given.type]?.[meaning];
  if (!kind) return undefined;
  column.form = formOf(spelling, kind, given.timeZone);
  if (column.kind === "json") return kind;
  // Only SQLite gets here with such a column, whose declared type says nothing of what it holds.
  if (!holdsNumbers(column) && column.kind !== "binary" && (column.kind !== "text" || column.type === "")) {
    column.kind = spelling === "julian-days" ? "float" : isCounted(spelling) ? "integer" : "text";
    column.comparesAsText = false;
  }
  return kind;
}

function applyStored(dialect: Dialect, column: Column, given: Given, stored: Spelling, complain: Complain) {
  const named = `\`stored\` is ${JSON.stringify(stored)}`;
  if (!meaningOf(stored))
    return complain(
      `${named}, which is no unit such as "seconds", pattern such as "YYYY-MM-DD HH:mm:ss", or pair such as ["t", "f"].`,
    );
  if (!canHold(dialect, column, stored)) return complain(`${named}, which a column of ${column.type} cannot hold.`);
  return applySpelling(column, stored, given) ?? complain(`${named}, which does not fit the type "${given.type}".`);
}

function applyCents(column: Column, { type = "number", options }: Given, complain: Complain) {
  if (!holdsNumbers(column)) return complain(`\`stored\` is "cents", which a column of ${column.type} cannot hold.`);
  if (options || (type !== "money" && type !== "number"))
    return complain('`stored` is "cents", which is for the types "money" and "number", with no `options`.');
  column.form = CENTS;
  return CENTS.kind;
}

function applyType(dialect: Dialect, column: Column, { type, timeZone }: Given, complain: Complain) {
  if (column.kind === "instant" && timeZone !== undefined) {
    if (!dialect.instantsAreClockText && !dialect.isLoose)
      return complain("it has its own offsets, and takes no `timeZone`.");
    column.kind = "wall";
  }
  const kind = type === undefined ? column.kind : FITS[type]?.[column.kind];
  const fitting = Object.entries(FITS).flatMap(([type, kinds]) => (kinds[column.kind] ? type : []));
  if (!kind)
    return complain(`the type "${type}" does not fit its column, which takes ${fitting.join(", ") || "none"}.`);
  if (isMoment(kind) && (kind !== column.kind || timeZone !== undefined)) {
    const plain = column.kind !== "text" ? column.kind : kind === "instant" && timeZone !== undefined ? "wall" : kind;
    column.form = formOf(PLAIN_SPELLINGS[plain as keyof typeof PLAIN_SPELLINGS], kind, timeZone);
  }
  return kind;
}

function applyDigits(
  column: Column,
  { precision = column.precision, scale = column.scale }: Given,
  complain: Complain,
) {
  const areWhole = [precision, scale].every((one) => one === undefined || (Number.isInteger(one) && one >= 0));
  if (column.kind !== "decimal" || !areWhole)
    complain("`precision` and `scale` are whole numbers, for a column of decimals.");
  else Object.assign(column, { precision, scale });
}

function isZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}

/** What a field's values mean. `found` is what the database's values say, which counts where `stored` is left out. */
export function applyForm(
  dialect: Dialect,
  column: Column,
  given: Given,
  found: Evidence | undefined,
  complain: Complain,
): { kind: Kind; isUnspelt: boolean } {
  const { type, stored, timeZone, options, precision, scale } = given;
  if (precision !== undefined || scale !== undefined) applyDigits(column, given, complain);
  const as = (kind: Kind | void, isUnspelt = false) => ({ kind: kind ?? column.kind, isUnspelt });
  if (timeZone !== undefined && !isZone(timeZone))
    return as(complain(`there is no time zone "${timeZone}". Name one such as "Europe/Berlin".`));
  if (stored === "cents") return as(applyCents(column, given, complain));
  if (type === "list" && arrayFormOf(column)) return as();
  if (stored !== undefined) return as(applyStored(dialect, column, given, stored, complain));
  const isNumbered = options
    ? listOptions(options).every(({ value }) => /^-?\d+$/.test(`${value}`))
    : type === "number";
  if (column.kind === "boolean" && isNumbered) {
    // MySQL's `tinyint(1)` and SQLite's `boolean` are numbers that need not be 0 or 1.
    if (dialect.isLoose || column.type.startsWith("tinyint")) column.kind = "integer";
    else if (options) return as("integer");
  }

  const fits = found && canHold(dialect, column, found.spelling);
  const spelt = fits && applySpelling(column, found.spelling, given, found.hasHours);
  if (spelt) return as(spelt);
  if (holdsNumbers(column) && /^(date|datetime|instant)$/.test(type ?? "")) return as(column.kind, true);
  if (column.kind === "text" && type === "boolean") return as(applySpelling(column, ["1", "0"], given), true);
  return as(applyType(dialect, column, given, complain));
}

// How a table's fields read best. None of it changes what its application finds in the database.
import { JSON_LIST, labelOf, type Table } from "../../../admin/database/index.js";
import type { FieldGuess } from "./columns.js";
import { thingOf } from "./names.js";

export interface Looks {
  label?: string | undefined;
  type?: "list" | undefined;
  stored?: "cents" | undefined;
  options?: Record<string, string> | undefined;
  colors?: Record<string, string> | undefined;
  total?: true;
}

export interface Section {
  label: string;
  fields: FieldGuess[];
}

const CENTS = / (in )?cents$/;

/** Samples are cut at this length. */
const MAX_SAMPLE = 200;

/** A record with more fields than this gets sections. */
const SHORT_RECORD = 7;

const COLORS = {
  success:
    /^(active|approved|accepted|complete|completed|confirmed|delivered|done|published|resolved|shipped|succeeded)$/,
  link: /^(paid|processing|in progress|scheduled|sent)$/,
  warning: /^(open|new|pending|waiting|unpaid|on hold|in review)$/,
  danger: /^(cancell?ed|failed|refunded|rejected|declined|overdue|blocked|banned|suspended|void)$/,
};

/** The values that a field can have, if they are known. */
export function optionValues({ column, options }: FieldGuess): readonly string[] {
  return Array.isArray(options) ? options : options ? Object.keys(options) : (column.options ?? []);
}

/** `in_progress` and `IN_PROGRESS` are words. A code such as `EUR` is not. */
function labelsFor(values: readonly string[]): Looks["options"] {
  const areWords = values.every((value) => /^([a-z]+(_[a-z]+)*|[A-Z]+(_[A-Z]+)*)$/.test(value));
  const areCodes = values.every(({ length }) => length <= 3);
  return areWords && !areCodes ? Object.fromEntries(values.map((value) => [value, labelOf(value)])) : undefined;
}

function colorsFor(values: readonly string[]): Looks["colors"] {
  const entries = values.flatMap((value) => {
    const color = Object.entries(COLORS).find(([, words]) => words.test(labelOf(value).toLowerCase()))?.[0];
    return color ? [[value, color] as const] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function holdsLists({ column, type, locked }: FieldGuess, samples: readonly string[]): boolean {
  if ((column.kind !== "json" && type !== "json") || locked) return false;
  const isList = (value: string) =>
    value.length < MAX_SAMPLE ? JSON_LIST.read(value) !== undefined : value.startsWith('["');
  return samples.every(isList) && samples.some((value) => JSON_LIST.read(value)?.length);
}

function labelFor(table: Table, { column, words }: FieldGuess, hasTitle: boolean): string | undefined {
  const thing = thingOf(table.name);
  const isKey = table.key.length === 1 && table.key[0] === column;
  // With no title, people know a record as "Invoice 5".
  if (isKey && words === `${thing} id`) return hasTitle || thing.includes(" ") ? "ID" : labelOf(thing);
  return words === `${thing} date` && !table.columns.some(({ name }) => /^date$/i.test(name)) ? "Date" : undefined;
}

export function guessLooks(table: Table, field: FieldGuess, samples: readonly string[], hasTitle: boolean): Looks {
  const { column, words, isReference, options, type, stored } = field;
  const isPlainInteger = column.kind === "integer" && !isReference && !(options ?? type ?? stored);
  if (isPlainInteger && CENTS.test(words)) return { label: labelOf(words.replace(CENTS, "")), stored: "cents" };
  const values = isReference ? [] : optionValues(field);
  return {
    label: labelFor(table, field, hasTitle),
    type: holdsLists(field, samples) ? "list" : undefined,
    options: options && !Array.isArray(options) ? undefined : labelsFor(values),
    colors: /\b(status|state|stage)$/.test(words) ? colorsFor(values) : undefined,
  };
}

const ADDRESS = /\b(address ?\d?|street|city|town|state|region|province|country|postal code|post ?code|zip( code)?)$/;
const CONTACT = /^(e ?mail( address)?|((tele)?phone|mobile)( number)?|fax|website)$/;

function sectionOf({ words, isReference }: FieldGuess): string | undefined {
  if (CONTACT.test(words)) return "Contact";
  const kind = /^(billing|shipping|delivery|ship|bill) /.exec(words)?.[1];
  if (kind && !isReference) return labelOf(kind.replace(/^ship$/, "shipping").replace(/^bill$/, "billing"));
  return ADDRESS.exec(words)?.index === 0 ? "Address" : undefined;
}

/** The parts of an address, and the ways to reach someone, stand together. */
export function guessSections(fields: readonly FieldGuess[], title: readonly FieldGuess[]): Section[] {
  const placed = fields.length > SHORT_RECORD ? fields.filter((field) => !title.includes(field)) : [];
  return [...new Set(placed.flatMap((field) => sectionOf(field) ?? []))]
    .map((label) => ({ label, fields: placed.filter((field) => sectionOf(field) === label) }))
    .filter(({ label, fields }) => fields.length >= (label === "Contact" ? 2 : 3));
}

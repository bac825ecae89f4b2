// Which of a table's columns name, list and date a record.
import { type Column, isMoment, meaningOf, type Table } from "../../../admin/database/index.js";
import type { FieldFacts } from "../frameworks/framework.js";
import type { Looks } from "./looks.js";
import { thingOf, wordsOf } from "./names.js";

export interface FieldGuess extends FieldFacts {
  column: Column;
  words: string;
  isReference: boolean;
  noLoops?: true;
  looks?: Looks;
}

/** As many as fit across a laptop's screen. */
export const MAX_LISTED = 6;

const LONG = /\b(notes?|description|body|comments?|content|summary|message|bio|text|html)$/;
const MINOR =
  /\b(address ?\d?|street|postal code|zip|postcode|fax|state|url|path|slug|updated.*|modified.*|last update|bytes)$/;

const isDated = ({ column, type = "text", doubt }: FieldGuess) =>
  !doubt && (isMoment(column.kind) || ["date", "datetime", "instant"].includes(type));

/** Whether it is a key such as a uuid, which tells people nothing. */
export const isRandom = ({ column, onCreate = "now", stored }: FieldGuess) =>
  column.kind === "uuid" || onCreate !== "now" || (stored !== undefined && meaningOf(stored) === "uuid");

const isShortText = (field: FieldGuess) =>
  field.column.kind === "text" &&
  !(field.column.options ?? field.options) &&
  !isRandom(field) &&
  field.type !== "json" &&
  field.type !== "boolean" &&
  !field.isReference &&
  field.type !== "textarea" &&
  !isDated(field);

/** Nothing where no text names a record, as with an invoice. */
export function guessTitle(table: Table, fields: FieldGuess[]): FieldGuess[] {
  const texts = fields.filter(isShortText);
  const named = (pattern: RegExp) => texts.find(({ words }) => pattern.test(words));
  const thing = thingOf(table.name);
  const own = (...endings: string[]) =>
    texts.find(({ words }) => endings.some((ending) => words === `${thing} ${ending}`.trim()));
  const [first, last] = [named(/^(first|given|fore) ?name$/), named(/^(last|family|sur) ?name$/)];
  const name = own("name", "title", "") ?? named(/^((display|full|company) )?name$|^(nom|nombre|nome|naam)$/);
  if (!name && first && last) return [first, last];
  const title =
    name ??
    named(/^(title|subject|label|headline|user ?name|login|titel|titre|titulo)$/) ??
    own("number", "no", "code") ??
    named(/^(e ?mail|number|code|reference|sku|slug)$/) ??
    texts.find(({ words, column }) => /(name|title)$/.test(words) && !column.isNullable) ??
    texts.find(
      ({ column }) => table.key.length === 1 && table.key[0] === column && !/\bu?u?id$/.test(wordsOf(column.name)),
    ) ??
    (fields.length <= 3
      ? texts.find(({ column, words }) => !table.key.includes(column) && !LONG.test(words))
      : undefined);
  // Nobody knows a record by its uuid.
  const lastResort = fields.some((field) => field.column === table.key[0] && isRandom(field))
    ? texts.find(({ column, words }) => !column.isNullable && !/\btype$/.test(words))
    : undefined;
  return [title ?? lastResort ?? []].flat();
}

/** How much a column tells about a row at a glance. One with nothing to tell is not listed. */
function worth(table: Table, field: FieldGuess): number {
  const { column, words, type, isReference } = field;
  if (isReference) return 7;
  if (table.key.includes(column)) return isRandom(field) ? 1 : 9;
  if (
    ["json", "binary", "other"].includes(column.kind) ||
    isRandom(field) ||
    /^(textarea|json)$/.test(type ?? "") ||
    LONG.test(words)
  )
    return 0;
  if (column.options || field.options || /\bstatus$/.test(words)) return 8;
  if (MINOR.test(words) || field.doubt) return 1;
  if (column.kind === "decimal" || type === "email" || /\b(total|amount|price|quantity)\b/.test(words)) return 6;
  if (isDated(field)) return /birth/.test(words) ? 2 : 5;
  if (column.kind === "boolean" || type === "boolean" || /\b(country|city|title|role|type)$/.test(words)) return 4;
  return column.isNullable ? 2 : 3;
}

/** The title leads. A counter or a uuid is shown only if nothing else leads to the record. */
export function guessList(table: Table, fields: FieldGuess[], title: FieldGuess[], most = MAX_LISTED): FieldGuess[] {
  const isKey = ({ column }: FieldGuess) => table.key.includes(column);
  const keys = fields.filter(
    (field) => isKey(field) && (title.length === 0 || (worth(table, field) > 1 && !field.column.isAutomatic)),
  );
  const leading = [...new Set([...title, ...keys])];
  const others = fields.filter((field) => !leading.includes(field) && !isKey(field));
  const least = fields.length > MAX_LISTED ? 2 : 1;
  const best = others
    .filter((field) => worth(table, field) >= least)
    .sort((a, b) => worth(table, b) - worth(table, a))
    .slice(0, Math.max(most - leading.length, 0));
  // With no title, the start of a long text says most about a record.
  const hasText = title.length > 0 || best.some((field) => isShortText(field) && !/\btype$/.test(field.words));
  const gist = hasText ? undefined : others.find(({ words, column }) => LONG.test(words) && !column.isNullable);
  const listed = [...leading, ...others.filter((field) => best.includes(field) || field === gist)];
  return listed.length > 1 || title.length > 0 ? listed : fields.slice(0, MAX_LISTED);
}

/** The day on which a record came about. */
export function guessDate(table: Table, fields: FieldGuess[]): FieldGuess | undefined {
  const dates = fields.filter(
    (field) => isDated(field) && !/birth|dob|update|modif|delet|expir|last|due|end|until/.test(field.words),
  );
  const isOwn = ({ words }: FieldGuess) =>
    words.startsWith(thingOf(table.name)) || /^(date|placed|issued|paid|sold|starts?|scheduled)\b/.test(words);
  return dates.find(isOwn) ?? dates.find(({ words }) => /creat/.test(words)) ?? dates[0];
}

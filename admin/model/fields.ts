import type { Column, Kind } from "../database/catalogue.js";
import type { Dialect } from "../database/dialect.js";
import type { Evidence } from "../database/evidence.js";
import { labelOf } from "../database/labels.js";
import { keyMaker } from "../database/new-keys.js";
import { isMoment } from "../database/stored-forms.js";
import { arrayFormOf, JSON_LIST } from "../database/text-lists.js";
import { applyForm } from "./field-form.js";
import type { AnyRecord, FieldOptions } from "./options.js";
import type { Field } from "./resource.js";

function checkFillers({ onCreate, onSave }: FieldOptions<AnyRecord>, kind: Kind, complain: (mistake: string) => void) {
  for (const [option, filler] of Object.entries({ onCreate, onSave })) {
    if (filler === undefined || typeof filler === "function") continue;
    const given = `\`${option}\` is ${JSON.stringify(filler)}`;
    if (filler === "now") {
      if (!isMoment(kind)) complain(`${given}, but it is not known to hold times. Say how they are \`stored\`.`);
    } else if (filler === "increment" && option === "onSave") {
      if (kind !== "integer") complain(`${given}, but it does not hold whole numbers.`);
    } else if (typeof filler !== "string" || !keyMaker(filler))
      complain(`${given}, and not "now", the shape of a key such as "uuid", or a function.`);
  }
}

/** What is wrong with a field's options is passed to `complain`. */
export function fieldOf(
  { dialect, spellings }: { dialect: Dialect; spellings: Map<Column, Evidence> },
  name: string,
  column: Column,
  options: FieldOptions<AnyRecord>,
  complain: (mistake: string) => void,
): Field {
  const { type, currency, schema } = options;
  const { kind, isUnspelt } = applyForm(dialect, column, options, spellings.get(column), complain);
  if (type === "money" && !/^[A-Za-z]{3}$/.test(currency ?? "")) complain('money needs a `currency`, such as "EUR".');
  if (schema && !schema["~standard"]) complain("its `schema` is not a Standard Schema.");
  checkFillers(options, kind, complain);
  const label = options.label ?? labelOf(name);
  const listForm = arrayFormOf(column) ?? (type === "list" ? JSON_LIST : undefined);
  const list = listForm && { ...listForm, choices: options.options ?? column.itemOptions };
  const choices = list ? undefined : (options.options ?? column.options);
  return { name, label, column, kind, isUnspelt, choices, list, reference: undefined, options };
}

/** The fields that name a record, if the app does not say. */
export function guessTitle(fields: readonly Field[]): Field[] {
  const texts = fields.filter(({ kind, options }) => kind === "text" && options.hidden !== true);
  const guesses = [/^(name|title)$/, /^(first|last) ?name$/, /(name|title|label|subject)$/, /^(email|code|sku)$/];
  const [found = []] = guesses
    .map((guess) => texts.filter(({ name }) => guess.test(labelOf(name).toLowerCase())))
    .filter(({ length }) => length > 0);
  const isPerson = found.every(({ name }) => /^(first|last)/i.test(name));
  return isPerson ? found.toSorted((a, b) => a.name.localeCompare(b.name)) : found.slice(0, 1);
}

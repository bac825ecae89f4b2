import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { FormError } from "../values/parsed.js";
import { applies } from "./conditions.js";
import { enteredIn, isEnabled } from "./entered.js";
import { type Entered, fieldsOf, type FieldSpec, type FormSpec, singlesOf } from "./form-spec.js";
import { maxFileBytes, maxFiles } from "./kinds/files.js";
import type { NodeRequest } from "./node-request.js";
import { indexed, readBody, type ReadOptions } from "./read-body.js";
import { readFields } from "./read-fields.js";
import { checkRowIds, INTENT, MAX_ROWS, type TextsOf } from "./slots.js";
import { BACK, postedStep, STEP, stepAfter, stepsOf, stepWith } from "./steps.js";

/** The schema's value, or the errors. Either can be spread into `Form`, to show it again as it was entered. */
export type FormResult<Value> = { entered: Entered } & (
  { ok: true; value: Value } | { ok: false; errors: Record<string, FormError> }
);

type Fields = [string, FieldSpec][];

function fileLimits(fields: Fields, options: ReadOptions): number[] {
  const files = fields.flatMap(([, field]) => singlesOf(field)).filter(({ type }) => type === "file");
  return files.flatMap((field) => Array<number>(maxFiles(field)).fill(maxFileBytes(field, options)));
}

/** The ids of a list's rows, with a new one, if that is what the post asks for. */
function withAddedRow(intent: string, fields: Fields, textsOf: TextsOf): Entered {
  const [list] = fields.find(([name, { type }]) => type === "rows" && intent === `add:${name}`) ?? [];
  const ids = list === undefined ? [] : textsOf(list);
  const next = Math.max(-1, ...ids.map((id) => Number(id.replace("n", "")))) + 1;
  return list !== undefined && ids.length < MAX_ROWS ? { [list]: [...ids, `n${next}`] } : {};
}

/** Where a wizard is, if the post comes from one. */
function wizardAt({ sections }: FormSpec, fields: ReadonlyMap<string, FieldSpec>, textsOf: TextsOf) {
  const [text] = textsOf(STEP);
  if (text === undefined || !sections?.length) return undefined;
  const steps = stepsOf(sections, fields);
  const current = postedStep(text, steps);
  const fieldApplies = (name: string) =>
    applies({ name, key: name, field: fields.get(name) as FieldSpec }, fields, textsOf);
  return {
    isLast: current === steps.length - 1,
    hasReached: (name: string) => stepWith(name, steps) >= 0 && stepWith(name, steps) <= current,
    moved: (by: 1 | -1): Entered => ({ [STEP]: [`${stepAfter(current, by, steps, fieldApplies)}`] }),
  };
}

/**
 * Reads a posted form into typed values, and checks them with the schema. Only the spec's fields are read. With the
 * `values` that the form was shown with, a stored choice that is no longer among the options can be kept.
 * It throws an error with a `status` for a request that is too large or holds no form.
 * @example
 * const result = await readForm(spec, request);
 * if (!result.ok) return Form({ ...spec, ...result }, Button({ type: "submit" }, "Save"));
 */
export async function readForm<Schema extends StandardSchemaV1>(
  spec: FormSpec<Schema> & {
    values?: object | undefined;
    /**
     * Leaves out, unchecked, each field that still shows its entry in `values`, and gives `null` for one that was
     * cleared. Each row then has its id as `bk-row`: its index in `values`, or for a new one "n" and a number.
     */
    changesOnly?: boolean | undefined;
  },
  request: Request | NodeRequest | FormData | URLSearchParams,
  options: ReadOptions = {},
): Promise<FormResult<StandardSchemaV1.InferOutput<Schema>>> {
  if (!spec.schema?.["~standard"])
    throw new TypeError("readForm() needs a Standard Schema as `schema`, such as one from zod or valibot.");
  const all = new Map(fieldsOf(spec));
  const fields = [...all].filter(([, field]) => isEnabled({ field }));
  const posted =
    "getAll" in Object(request)
      ? indexed(request as FormData)
      : await readBody(request as Request, options, fileLimits(fields, options));
  const textsOf = (name: string) => posted.getAll(name).filter((value) => typeof value === "string");
  for (const [name, { type }] of fields) if (type === "rows") checkRowIds(name, textsOf(name));

  const entered = enteredIn(fields, posted, textsOf);
  const showAgain = (changes: Entered) => ({ entered: { ...entered, ...changes }, ok: false as const, errors: {} });
  const wizard = wizardAt(spec, all, textsOf);
  const [intent] = textsOf(INTENT);
  if (wizard && intent === BACK) return showAgain(wizard.moved(-1));
  if (intent !== undefined) return showAgain(withAddedRow(intent, fields, textsOf));

  const result = await readFields(spec, all, { posted, textsOf, options });
  if (wizard && !wizard.isLast) {
    const errors = result.errors?.filter(([name]) => wizard.hasReached(name)) ?? [];
    return errors.length > 0 ? { entered, ok: false, errors: Object.fromEntries(errors) } : showAgain(wizard.moved(1));
  }
  return result.errors
    ? { entered, ok: false, errors: Object.fromEntries(result.errors) }
    : { entered, ok: true, value: result.value };
}

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { listOptions } from "../options.js";
import { say } from "../say.js";
import { type Entered, fieldsOf, type FieldSpec, type FormError, type FormSpec } from "./form-spec.js";
import type { NodeRequest } from "./node-request.js";
import { type Parsed, parseDay, parseNumber } from "./parse-typed.js";
import type { Posted } from "./parsed-body.js";
import { readBody, type ReadOptions } from "./read-body.js";

/** The schema's value, or the errors. Either can be spread into `Form`, to show it again as it was entered. */
export type FormResult<Value> = { entered: Entered } & (
  { ok: true; value: Value } | { ok: false; errors: Record<string, FormError> }
);

function textsOf(posted: Posted, name: string): string[] {
  return posted.getAll(name).filter((value) => typeof value === "string");
}

function readRange(name: string, posted: Posted, required: boolean | undefined): Parsed {
  const [from, to] = ["from", "to"]
    .map((end) => textsOf(posted, `${name}.${end}`)[0]?.trim())
    .map((text) => (text ? parseDay(text) : undefined));
  const error = from?.error ?? to?.error;
  if (error) return { error };
  if (required && !(from && to)) return { error: say("required") };
  if (from?.value && to?.value && to.value < from.value) return { error: say("endsBeforeStart") };
  return { value: (from ?? to) && { from: from?.value, to: to?.value } };
}

function readField(name: string, field: FieldSpec, posted: Posted): Parsed {
  const texts = textsOf(posted, name);
  if ("options" in field) {
    const options = listOptions(field.options);
    const chosen = [...new Set(texts)]
      .filter((text) => text !== "")
      .map((text) => options.find(({ value }) => `${value}` === text)?.value);
    if (chosen.includes(undefined)) return { error: say("notAnOption") };
    return { value: field.type === "checkboxes" || (field.type === "select" && field.multiple) ? chosen : chosen[0] };
  }
  const { type } = field;
  if (type === "checkbox" || type === "switch") return { value: texts.some((text) => !/^(false|off|0|)$/.test(text)) };
  if (type === "tags")
    return { value: [...new Set(texts.flatMap((text) => text.split(",")).map((tag) => tag.trim()))].filter(Boolean) };
  if (type === "date-range") return readRange(name, posted, field.required);
  if (type === "file")
    return { value: posted.getAll(name).find((file) => typeof file !== "string" && file.name !== "") };
  // A space can be part of a password.
  const text = type === "password" ? texts[0] : texts[0]?.replaceAll("\r\n", "\n").trim();
  if (!text) return { value: undefined };
  return type === "number" ? parseNumber(text) : type === "date" ? parseDay(text) : { value: text };
}

function isMissing(value: unknown): boolean {
  return value === undefined || value === false || (Array.isArray(value) && value.length === 0);
}

/**
 * Reads a posted form into typed values, and checks them with the schema. Only the spec's fields are read.
 * It throws an error with a `status` for a request that is too large or holds no form.
 * @example
 * const result = await readForm(spec, request);
 * if (!result.ok) return Form({ ...spec, ...result }, Button({ type: "submit" }, "Save"));
 */
export async function readForm<Schema extends StandardSchemaV1>(
  spec: FormSpec<Schema>,
  request: Request | NodeRequest | FormData | URLSearchParams,
  options?: ReadOptions,
): Promise<FormResult<StandardSchemaV1.InferOutput<Schema>>> {
  if (!spec.schema?.["~standard"])
    throw new TypeError("readForm() needs a Standard Schema as `schema`, such as one from zod or valibot.");
  const posted = "getAll" in Object(request) ? (request as Posted) : await readBody(request as Request, options);
  const input = new Map<string, unknown>();
  const errors = new Map<string, FormError>();
  const entered = new Map<string, string[]>();
  for (const [name, field] of fieldsOf(spec)) {
    // A browser does not post a disabled control, and that says nothing about its value.
    if (field.attributes?.disabled === true) continue;
    const { value, error } = readField(name, field, posted);
    if (error || (field.required && isMissing(value))) errors.set(name, error ?? say("required"));
    else if (value !== undefined) input.set(name, value);
    const controls =
      field.type === "password" ? [] : field.type === "date-range" ? [`${name}.from`, `${name}.to`] : [name];
    for (const control of controls) entered.set(control, textsOf(posted, control));
  }

  const result = await spec.schema["~standard"].validate(Object.fromEntries(input));
  for (const { path, message } of result.issues ?? []) {
    const [first = ""] = path ?? [];
    const name = String(typeof first === "object" ? first.key : first);
    // What a schema says of a missing value, unless it has a message of its own, is meant for programmers.
    if (!errors.has(name) && !input.has(name) && /received undefined/.test(message)) errors.set(name, say("required"));
    // Some schemas quote what they were given.
    const secrets = fieldsOf(spec).flatMap(([name, { type }]) =>
      type === "password" && input.has(name) ? `"${input.get(name) as string}"` : [],
    );
    if (!errors.has(name))
      errors.set(
        name,
        secrets.reduce((text, secret) => text.replaceAll(secret, "…"), message),
      );
  }
  const state = { entered: Object.fromEntries(entered) };
  return result.issues || errors.size > 0
    ? { ...state, ok: false, errors: Object.fromEntries(errors) }
    : { ...state, ok: true, value: result.value };
}

import { refusal } from "../refusal.js";
import type { NodeRequest } from "./node-request.js";
import { type Upload, uploadsOf } from "./uploads.js";

/** The fields and files of a post. */
export interface Posted {
  getAll(name: string): (string | File)[];
}

/** A value that cannot be used is an error only if it is asked for: the app may have a use of its own for it. */
type Entry = string | File | Error;

const MAX_NESTING = 32;

/** A field or file of @fastify/multipart. */
interface Part {
  type: "field" | "file";
  fieldname: string;
  fields: object;
  value?: unknown;
  valueTruncated?: boolean;
  filename?: string;
  mimetype?: string;
  file?: { truncated?: boolean };
  _buf?: Uint8Array | null;
}

function isPart(value: object): value is Part {
  return "fieldname" in value && "fields" in value && typeof value.fields === "object";
}

function unusable(name: string, cause: string): TypeError {
  return new TypeError(`The field "${name}" cannot be read: ${cause}`);
}

function tooLarge(name: string): Error {
  return refusal(413, `The body parser cut the field "${name}" short, since it is over the parser's limit.`);
}

function fileOf({ field, name, type, content, isTruncated }: Upload): Entry {
  if (isTruncated) return tooLarge(field);
  if (!content) return unusable(field, "the upload middleware kept its file neither in memory nor on the disk.");
  return new File([content as BlobPart], name, { type });
}

/** What the parser made of one control, or nothing if this is a list or a group of them. */
function entryOf(name: string, value: unknown): Entry | undefined {
  if (typeof value === "string") return value;
  if (typeof value === "number" || typeof value === "boolean" || typeof value === "bigint") return String(value);
  if (value === null || value === undefined) return "";
  if (value instanceof File) return value;
  if (value instanceof Uint8Array) {
    const fix = 'its file has lost its name. Give @fastify/multipart `attachFieldsToBody: true`, and not "keyValues".';
    return value.length === 0 ? new File([], "") : unusable(name, fix);
  }
  if (typeof value !== "object" || Object.prototype.toString.call(value) === "[object Date]")
    return unusable(name, "middleware has turned it into something other than text.");
  if (!isPart(value)) return undefined;
  if (value.type === "field") {
    if (value.valueTruncated) return tooLarge(name);
    return typeof value.value === "string" ? value.value : JSON.stringify(value.value);
  }
  const { filename = "", mimetype: type = "", _buf: content, file } = value;
  return fileOf({ field: name, name: filename, type, content, isTruncated: file?.truncated });
}

/**
 * The names that may have been posted for a value at this path. Parsers make the same tree of `a[b]` and `a.b`, and
 * the same list of `a`, `a[]` and `a[0]`. Past some length, a list is an object with numbers for keys.
 */
function spellings([first = "", ...rest]: string[]): Set<string> {
  const spell = (keys: string[]) => [first + keys.map((key) => `[${key}]`).join(""), [first, ...keys].join(".")];
  const list = /^\d+$/.test(rest.at(-1) ?? "") ? spell(rest.slice(0, -1)) : [];
  return new Set([...spell(rest), ...list, ...list.map((name) => `${name}[]`)]);
}

/** The form that a body parser has read, with the files that upload middleware has set aside. */
export async function parsedForm(request: NodeRequest): Promise<Posted> {
  const entries = new Map<string, Entry[]>();
  const add = (name: string, entry: Entry) => entries.get(name)?.push(entry) ?? entries.set(name, [entry]);
  const addAll = (group: object, path: string[]) => {
    if (path.length > MAX_NESTING)
      throw refusal(400, `The form has a name that is nested deeper than ${MAX_NESTING} levels.`);
    for (const [key, value] of Object.entries(group) as [string, unknown][]) {
      const inner = [...path, key];
      const entry = entryOf(inner[0] as string, value);
      if (entry === undefined) addAll(value as object, inner);
      else for (const name of spellings(inner)) add(name, entry);
    }
  };
  addAll(request.body ?? {}, []);
  for (const upload of await uploadsOf(request)) add(upload.field, fileOf(upload));

  const usable = (entry: Entry) => {
    if (entry instanceof Error) throw entry;
    return entry;
  };
  return { getAll: (name) => (entries.get(name) ?? []).map(usable) };
}

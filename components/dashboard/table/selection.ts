import type { NodeRequest } from "../form/node-request.js";
import { readBody, type ReadOptions } from "../form/read-body.js";
import { refusal } from "../refusal.js";
import { compositeKey } from "./columns.js";
import { checkHonoured, IN_FORCE, readState, type TableQuery } from "./query.js";
import type { TableSpec } from "./table-spec.js";

/** What a bulk action is to act on: the rows that match the query and, unless `keys` is `"all"`, have one of the keys. */
export interface TableSelection<Row> {
  query: TableQuery<Row>;
  keys: string[] | "all";
  /** With `"all"`, how many rows the visitor was told match, if they were counted. More may match by now. */
  total?: number;
}

function isTuple(key: string, length: number): boolean {
  try {
    const parts: unknown = JSON.parse(key);
    return Array.isArray(parts) && parts.length === length && parts.every((part) => typeof part === "string");
  } catch {
    return false;
  }
}

/**
 * Reads what a bulk action posted. The search and the filters come from the request's address. If "all matching" was
 * chosen and one of them no longer applies, it throws an error with the `status` 409.
 */
export async function readSelection<Row>(
  spec: TableSpec<Row>,
  request: Request | NodeRequest,
  options?: ReadOptions,
): Promise<TableSelection<Row>> {
  const body = await readBody(request, options);
  const texts = (name: string) => body.getAll(name).filter((text) => typeof text === "string");
  const state = readState(spec, request.url);
  if (texts("all")[0] === "1") {
    checkHonoured(state, texts(IN_FORCE));
    const [total = ""] = texts("bk-total");
    return { query: state.query, keys: "all", ...(/^\d{1,15}$/.test(total) && { total: Number(total) }) };
  }
  const keys = [...new Set(texts("selected"))];
  const length = compositeKey(spec)?.length;
  if (length !== undefined && !keys.every((key) => isTuple(key, length)))
    throw refusal(400, `Each selected key must be a JSON array of ${length} texts.`);
  return { query: state.query, keys };
}

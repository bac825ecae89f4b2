import { HTTPException } from "hono/http-exception";

/** Gives the record, or ends the request with the 404 page. */
export function found<T>(record: T | undefined): T {
  if (record === undefined) throw new HTTPException(404);
  return record;
}

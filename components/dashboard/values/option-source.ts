import { allOf, andThen, type Eventually } from "../and-then.js";
import { ranked } from "./fold.js";
import { listOptions, type Option, type Options } from "./options.js";

/** Options that are too many to list, and so are searched on the server. Both functions get a visitor's text. */
export interface OptionSource {
  /** Up to `limit` options that match the text, which may be empty. The shortest labels first keeps exact matches in. */
  search(text: string, limit: number): Eventually<Options>;
  /** The options that have these values. A value that it leaves out cannot be chosen. */
  find(values: string[]): Eventually<Options>;
  /** The address that serves `optionsResponse`. With it, the list follows what is typed; without, a button searches. */
  href?: string;
}

const LIMIT = 50;
const MAX_TEXT = 200;
/** Databases limit the parameters of a query. */
const BATCH = 1000;

/** What a visitor typed, fit to search for. */
export function searchText(typed: string | null | undefined): string {
  return (typed ?? "").replaceAll("\0", "").trim().slice(0, MAX_TEXT);
}

/** The options for a text, with exact matches first. */
export function searchOptions(source: OptionSource, typed: string): Eventually<Option[]> {
  const text = searchText(typed);
  return andThen(source.search(text, LIMIT), (found) => ranked(listOptions(found), text).slice(0, LIMIT));
}

/** The options for some values, from one call for each thousand. PostgreSQL would fail on a NUL, which no value has. */
export function findOptions(source: OptionSource, values: readonly string[]): Eventually<Option[]> {
  const asked = [...new Set(values)].filter((value) => value !== "" && !value.includes("\0"));
  const batches = Array.from({ length: Math.ceil(asked.length / BATCH) }, (_, index) =>
    asked.slice(index * BATCH, (index + 1) * BATCH),
  );
  return andThen(allOf(batches.map((batch) => source.find(batch))), (found) => found.flatMap(listOptions));
}

/**
 * Answers a picker's search, whose text is the address's `q`.
 * @example app.get("/artists/options", (c) => optionsResponse(artists, c.req.url));
 */
export async function optionsResponse(source: OptionSource, url: string | URL): Promise<Response> {
  const options = await searchOptions(source, new URL(url, "http://host").searchParams.get("q") ?? "");
  const entries = options.map(({ value, label }) => ({ value: `${value}`, label }));
  return Response.json(entries, { headers: { "cache-control": "no-store" } });
}

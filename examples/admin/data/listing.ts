import type { TablePage, TableQuery, TableSelection, TableSpec } from "bulmakit/dashboard";
import { select } from "./database.js";

/** A pattern for text that holds the word, in any case. SQLite's own `lower` and `LIKE` know only ASCII. */
function containing(word: string): string {
  return `*${word.replace(/[\p{L}*?[]/gu, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`)}*`;
}

/**
 * Answers a table's queries from an SQL view. Column names go into the SQL, which is safe since a parsed query holds
 * only declared ones. What a visitor typed is always a parameter.
 */
export function listing<Row extends { id: number }>(view: string, spec: TableSpec<Row>) {
  const searched = spec.columns.flatMap(({ key, searchable }) => (searchable ? key : [])).join(" || ' ' || ");

  function where({ search, filters }: TableQuery<Row>): [sql: string, ...parameters: unknown[]] {
    const words = search.split(/\s+/).filter(Boolean);
    const tests = [...words.map(() => `${searched} GLOB ?`), ...Object.keys(filters).map((key) => `${key} = ?`)];
    return [
      `FROM ${view} WHERE ${tests.join(" AND ") || "1"}`,
      ...words.map(containing),
      ...Object.values<unknown>(filters),
    ];
  }

  /** The id settles ties, or a row could turn up on two pages. */
  function order({ sort }: TableQuery<Row>): string {
    const way = sort?.descending ? "DESC" : "ASC";
    return `ORDER BY ${sort ? `${sort.key} COLLATE NOCASE ${way}, ` : ""}id ${way}`;
  }

  function rows(query: TableQuery<Row>, limit: number, offset: number): Row[] {
    const [from, ...parameters] = where(query);
    return select<Row>(`SELECT * ${from} ${order(query)} LIMIT ? OFFSET ?`, ...parameters, limit, offset);
  }

  return {
    find: (id: string) => select<Row>(`SELECT * FROM ${view} WHERE id = ?`, id)[0],

    page: (query: TableQuery<Row>): TablePage<Row> => {
      const [from, ...parameters] = where(query);
      const [counted] = select<{ total: number }>(`SELECT count(*) AS total ${from}`, ...parameters);
      return { rows: rows(query, query.pageSize, query.offset), total: counted?.total ?? 0 };
    },

    /** Every matching row, a batch at a time. */
    *all(query: TableQuery<Row>): Generator<Row> {
      for (let offset = 0, batch; (batch = rows(query, 1000, offset)).length > 0; offset += 1000) yield* batch;
    },

    /** The ids that a bulk action is to act on, as JSON for `json_each`. */
    ids({ query, keys }: TableSelection<Row>): string {
      const [from, ...parameters] = where(query);
      const matching = select<Row>(`SELECT id ${from}`, ...parameters).map(({ id }) => id);
      return JSON.stringify(keys === "all" ? matching : matching.filter((id) => keys.includes(`${id}`)));
    },
  };
}

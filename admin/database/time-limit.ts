// How a server is told to stop a read. Nothing here outlasts a transaction, so no pool and no pooler passes it on.
import { type Kysely, sql } from "kysely";
import type { Query, Sql } from "./dialect.js";
import { tokensIn } from "./expressions.js";

/** Makes the server stop the statements of some reads. */
export interface TimeLimit {
  /** Runs reads on an instance that has the limit. */
  around<Database, Result>(db: Kysely<Database>, work: (db: Kysely<Database>) => Promise<Result>): Promise<Result>;
  /** A read's SQL, as it is sent. */
  written: (statement: string) => string;
}

/** What a database knows of time limits. */
export interface TimeLimits {
  /** The milliseconds after which its connections stop a read anyway, or 0. Nothing if it cannot stop one. */
  readOwn(query: Query): Promise<number | undefined>;
  after(milliseconds: number): TimeLimit;
  isReached(error: Record<string, unknown>): boolean;
}

export const NO_LIMIT: TimeLimit = { around: (db, work) => work(db), written: (statement) => statement };

const rowsOf = async <Database>(db: Kysely<Database>, query: Sql) =>
  (await query.execute(db.withoutPlugins())).rows as Record<string, string>[];

const timeoutOf = (value: string) => sql`set_config('statement_timeout', ${value}, true)`;

export const postgresLimits: TimeLimits = {
  async readOwn(query) {
    const [server] = await query<Record<"version" | "own", string>>(
      sql`select version(), (extract(epoch from current_setting('statement_timeout')::interval) * 1000)::text as own`,
    );
    // PGlite has no timers, and may share its one connection with a write, which a read's `commit` would end.
    return /emscripten|wasm|pglite/i.test(server?.version ?? "") ? undefined : Number(server?.own);
  },
  after: (milliseconds) => ({
    ...NO_LIMIT,
    async around(db, work) {
      const limit = timeoutOf(`${milliseconds}`);
      if (!db.isTransaction)
        return db.transaction().execute(async (inside) => {
          // A plan's cost is guessed without its early end, and compiling it would take longer than running it.
          await rowsOf(inside, sql`select ${limit}, set_config('jit', 'off', true)`);
          return work(inside);
        });
      // The rest of a write, with the app's own hooks, has no limit of ours.
      const [before] = await rowsOf(db, sql`select current_setting('statement_timeout') as own`);
      await rowsOf(db, sql`select ${limit}`);
      const result = await work(db);
      await rowsOf(db, sql`select ${timeoutOf(before?.own ?? "0")}`);
      return result;
    },
  }),
  isReached: ({ code }) => code === "57014",
};

/** Where the `select` ends that is the statement's own, and not that of a `with`. */
function endOfSelect(statement: string): number | undefined {
  const first = /^[\s(]*select\b/i.exec(statement);
  if (first) return first[0].length;
  let depth = 0;
  for (const { 0: token, index } of tokensIn(statement)) {
    depth += Number(token === "(") - Number(token === ")");
    if (depth === 0 && /^select$/i.test(token)) return index + token.length;
  }
  return undefined;
}

/** MariaDB would intersect two indexes, and sort all that they share, where one has a page's rows in their order. */
const NO_INTERSECTION = "optimizer_switch = 'index_merge_intersection=off'";

export const mysqlLimits: TimeLimits = {
  async readOwn(query) {
    const [own] = await query<Record<"Variable_name" | "Value", string>>(
      sql`show session variables where variable_name in ('max_statement_time', 'max_execution_time')`,
    );
    return own && Number(own.Value) * (own.Variable_name === "max_statement_time" ? 1000 : 1);
  },
  after: (milliseconds) => ({
    ...NO_LIMIT,
    // MariaDB runs the first comment, and Oracle's MySQL the second.
    written(statement) {
      const at = endOfSelect(statement);
      if (at === undefined) return statement;
      const hinted = `${statement.slice(0, at)} /*+ max_execution_time(${milliseconds}) */${statement.slice(at)}`;
      return `/*M! set statement max_statement_time = ${milliseconds / 1000}, ${NO_INTERSECTION} for */ ${hinted}`;
    },
  }),
  // The last is the limit that Oracle's MySQL has for a regular expression.
  isReached: ({ errno }) => errno === 1969 || errno === 3024 || errno === 3699,
};

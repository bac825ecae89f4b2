// How much a database reads to answer some queries, by its own counters.
import { CompiledQuery, sql } from "kysely";
import Database from "libsql";

const rowsOfPlan = (node) =>
  ("Relation Name" in node
    ? (node["Actual Rows"] + (node["Rows Removed by Filter"] ?? 0) + (node["Rows Removed by Index Recheck"] ?? 0)) *
      node["Actual Loops"]
    : 0) + (node.Plans ?? []).reduce((sum, child) => sum + rowsOfPlan(child), 0);

/** About as many of SQLite's steps go to one row. */
const STEPS_PER_ROW = 10;

const COUNTERS = {
  async postgres({ db }, query) {
    const { rows } = await db.executeQuery(
      CompiledQuery.raw(`explain (analyze, format json) ${query.sql}`, query.parameters),
    );
    return rowsOfPlan(rows[0]["QUERY PLAN"][0].Plan);
  },
  mysql: ({ db }, query) =>
    db.connection().execute(async (db) => {
      const status = sql`show session status where variable_name like 'Handler_read%' or variable_name = 'Handler_icp_attempts'`;
      const read = async () => (await status.execute(db)).rows.reduce((sum, { Value }) => sum + Number(Value), 0);
      const before = await read();
      await db.executeQuery(query);
      return (await read()) - before;
    }),
  sqlite({ settings }, query) {
    const file = new Database(settings.file);
    const statement = file.prepare(query.sql);
    statement.all(query.parameters);
    const [{ steps }] = file.prepare("select max(nstep) as steps from sqlite_stmt").all();
    // The counter lasts only as long as its statement.
    statement.columns();
    file.close();
    return steps / STEPS_PER_ROW;
  },
};

/** It runs the reads among the queries once more. */
export async function rowsExamined(database, queries) {
  let total = 0;
  for (const query of queries.filter(({ sql }) => /\bfrom\b/.test(sql)))
    total += await COUNTERS[database.kind](database, query);
  return total;
}

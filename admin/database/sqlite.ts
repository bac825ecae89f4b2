import { sql } from "kysely";
import { type Column, columnsNamed, type Table } from "./catalogue.js";
import type { Dialect, Sql, Violation } from "./dialect.js";
import { INDEX_PARTS, readCatalogue } from "./sqlite-catalogue.js";
import { contains } from "./sqlite-search.js";
import { STRAY, strayIn } from "./strays.js";

const RULES: Record<string, Violation["rule"]> = {
  UNIQUE: "unique",
  "NOT NULL": "required",
  "FOREIGN KEY": "reference",
  CHECK: "check",
};

function violation({ code, message }: Record<string, unknown>, table: Table): Violation | undefined {
  if (/^SQLITE_(READONLY|AUTH)/.test(code as string)) return { rule: "forbidden", columns: [] };
  const [, kind = "", subject = ""] =
    /(UNIQUE|NOT NULL|FOREIGN KEY|CHECK) constraint failed:? ?(.*)/s.exec(message as string) ?? [];
  const rule = RULES[kind];
  // A foreign key that restricts fails with a trigger's code too.
  if (!rule && code === "SQLITE_CONSTRAINT_TRIGGER") return { rule: "raised", columns: [], text: String(message) };
  if (!rule && !/^SQLITE_(CONSTRAINT|MISMATCH)/.test(code as string)) return undefined;
  const names = subject.split(", ").map((name) => name.replace(`${table.name}.`, ""));
  const columns = table.constraints.get(subject) ?? columnsNamed(table, names);
  return { rule: rule ?? "other", columns, ...(rule === "check" && { text: subject }) };
}

function text(place: Sql, { kind }: Column, bytes: number): Sql {
  const hex = sql`lower(hex(substr(cast(${place} as blob), 1, ${sql.lit(bytes)})))`;
  const marked = (mark: string) => sql`${sql.lit(mark)} || ${hex}`;
  if (kind === "binary")
    return sql`case typeof(${place}) when 'blob' then ${hex} when 'text' then ${marked(STRAY.text)}
      when 'null' then null else ${marked(STRAY.number)} end`;
  // A real is left to the driver, since a cast keeps only 15 of its digits.
  return sql`case typeof(${place}) when 'real' then ${place} when 'blob' then ${marked(STRAY.blob)}
    else cast(${place} as text) end`;
}

const blob = (hex: string) => sql.raw(`x'${(hex.match(/[\da-f]{2}/gi) ?? []).join("")}'`);

/** Only text is bound: libsql aborts on a boolean, and binds every number as a real. */
function value(text: string, { kind, type, form }: Column): Sql {
  const stray = strayIn(text);
  if (stray?.type === "blob") return blob(stray.hex);
  if (stray) return sql`cast(${blob(stray.hex)} as ${sql.raw(stray.type === "text" ? "text" : "numeric")})`;
  if (kind === "binary") return blob(text);
  // A column with no type would keep the digits as text.
  return type === "" && form && /^-?[\d.]+$/.test(text) ? sql`cast(${text} as numeric)` : sql`${text}`;
}

/** A column whose type is not named for text, such as `string` or `uuid`, makes a number of what looks like one. */
function held(text: string, column: Column): Sql {
  const keepsText = !/int/i.test(column.type) && /char|clob|text|blob|^(any)?$/i.test(column.type);
  const isNumber = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text);
  if (keepsText || !isNumber) return value(text, column);
  return sql`cast(${text} as ${sql.raw(/real|floa|doub/i.test(column.type) ? "real" : "numeric")})`;
}

export const sqlite: Dialect = {
  readCatalogue,
  indexParts: INDEX_PARTS,
  text,
  value,
  held,
  mayHaveTriggers: ({ name }) =>
    sql`exists (select 1 from sqlite_master where type = 'trigger' and tbl_name = ${name} collate nocase)`,
  enforcesKeys: sql`(select foreign_keys from pragma_foreign_keys) = 1`,
  number: (text) => sql`cast(${text} as numeric)`,
  timeOfSeconds: (seconds) => sql`datetime(${seconds}, 'unixepoch')`,
  // `julianday` knows no "+00" and no "UTC".
  anyTime: (value) => sql`case when typeof(${value}) in ('integer', 'real') and abs(${value}) >= 1e8
    then julianday(${value} / iif(abs(${value}) < 1e10, 1.0, 1000.0), 'unixepoch')
    else coalesce(julianday(${value}), julianday(substr(${value}, 1, 19))) end`,
  contains,
  startOf: (text, length) =>
    sql`iif(length(${text}) > ${sql.lit(length)}, substr(${text}, 1, ${sql.lit(length)}), ${text})`,
  joined: (texts) =>
    sql`trim(${sql.join(
      texts.map((text) => sql`coalesce(${text}, '')`),
      sql` || ' ' || `,
    )})`,
  indexesExpressions: true,
  indexesEndWithKey: true,
  asTitle: (place) => sql`${place} collate binary`,
  joinInOrder: sql`cross join`,
  nullsLast: (order) => sql`${order} nulls last`,
  locking: () => sql``,
  // A transaction that reads first cannot wait for another process's write to end. One that writes first can.
  lock: (table) => sql`delete from ${table} where 0`,
  defaultRow: sql`default values`,
  isLoose: true,
  violation,
};

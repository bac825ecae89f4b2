import { sql } from "kysely";
import { type Column, columnsNamed, type Table } from "./catalogue.js";
import type { Dialect, Sql, Violation } from "./dialect.js";
import { INDEX_PARTS, readCatalogue } from "./mysql-catalogue.js";
import { contains } from "./mysql-search.js";
import { mysqlLimits } from "./time-limit.js";

const withoutZone = (moment: string) => moment.replace("T", " ").replace("Z", "");

/** Compared with text, a number would be rounded to a double. */
function number(text: string): Sql {
  return sql`cast(${text} as decimal(65, ${sql.lit(Math.min(text.split(".")[1]?.length ?? 0, 30))}))`;
}

function value(text: string, { kind }: Column): Sql {
  if (["integer", "decimal", "boolean"].includes(kind)) return number(text);
  if (kind === "instant") return sql`convert_tz(${withoutZone(text)}, '+00:00', @@session.time_zone)`;
  if (kind === "binary") return sql`unhex(${text})`;
  return sql`${kind === "wall" ? withoutZone(text) : text}`;
}

/** Outside strict mode, MySQL stores the nearest thing that fits, and only warns. */
function held(text: string, column: Column): Sql {
  const { kind, type, encoding, maxLength } = column;
  const given = value(text, column);
  const [size = 0, scale] = /\((\d+),?(\d+)?\)/.exec(type)?.slice(1).map(Number) ?? [];
  const signed = (number: Sql) => (type.includes("unsigned") ? sql`greatest(${number}, 0)` : number);
  if (encoding) {
    const encoded = sql`convert(${given} using ${sql.id(encoding.charset)}) collate ${sql.id(encoding.collation)}`;
    const cut = maxLength === undefined ? encoded : sql`left(${encoded}, ${sql.lit(maxLength)})`;
    return sql`if(length(${cut}) > ${sql.lit(encoding.maxBytes)}, null, ${cut})`;
  }
  if (type.startsWith("year")) return sql`if(${given} between 1901 and 2155, ${given}, null)`;
  if (kind === "decimal") return signed(given);
  if (kind === "float") {
    const rounded = Number.isInteger(scale)
      ? sql`cast(${given} as decimal(${sql.lit(size)}, ${sql.lit(scale)}))`
      : given;
    return sql`cast(${signed(sql`(${rounded} + 0e0)`)} as ${sql.raw(type.startsWith("float") ? "float" : "double")})`;
  }
  if (kind === "time") return sql`cast(${given} as time(${sql.lit(size)}))`;
  return kind === "wall" || kind === "instant" ? sql`cast(${given} as datetime(${sql.lit(size)}))` : given;
}

/** The catalogue shows triggers only to an account that may make them. */
function mayHaveTriggers({ name }: Table): Sql {
  const isMine = sql`privilege_type = 'TRIGGER' and replace(grantee, ${"'"}, ${""}) = current_user()`;
  return sql`(exists (select 1 from information_schema.triggers where trigger_schema = database() and event_object_table = ${name})
    or not exists (select 1 from information_schema.user_privileges where ${isMine})
      and not exists (select 1 from information_schema.schema_privileges where ${isMine} and database() like table_schema))`;
}

const RULES_BY_NUMBER: Record<number, Violation["rule"]> = {
  1062: "unique",
  1048: "required",
  1364: "required",
  1451: "reference",
  1452: "reference",
  // A missing right, or a server that only reads.
  ...Object.fromEntries([1142, 1143, 1290, 1792].map((number) => [number, "forbidden"])),
  // A record that has changed since it was read, a lock that was not had in time, and a deadlock.
  ...Object.fromEntries([1020, 1205, 1213].map((number) => [number, "contended"])),
  3819: "check",
  4025: "check",
  // A value that does not fit.
  ...Object.fromEntries([1264, 1265, 1292, 1366, 1406, 3140, 3988].map((number) => [number, "other"])),
};

function violation({ errno, sqlState, message }: Record<string, unknown>, table: Table): Violation | undefined {
  if (errno === 1644 || /^45/.test(sqlState as string)) return { rule: "raised", columns: [], text: String(message) };
  const rule = RULES_BY_NUMBER[errno as number];
  // The name of a key or a column is the last thing in quotes, perhaps after that of its table.
  const [, constraint, last] = /CONSTRAINT `([^`]+)`|['`]([^'`]+)['`][^'`]*$/.exec(message as string) ?? [];
  const name = (constraint ?? last ?? "").replace(`${table.name}.`, "");
  const columns = table.constraints.get(name) ?? columnsNamed(table, [name]);
  return rule && { rule, columns, ...(rule === "check" && { text: name }) };
}

export const mysql: Dialect = {
  readCatalogue,
  indexParts: INDEX_PARTS,
  text(place, { kind }, bytes) {
    if (kind === "binary") return sql`lower(hex(left(${place}, ${sql.lit(bytes)})))`;
    if (kind !== "instant") return sql`cast(${kind === "boolean" ? sql`${place} + 0` : place} as char)`;
    // From the seconds that are stored, and not through the session's zone.
    return sql`concat(timestampadd(microsecond, unix_timestamp(${place}) * 1000000, '1970-01-01 00:00:00'), 'Z')`;
  },
  value,
  held,
  mayHaveTriggers,
  enforcesKeys: sql`@@foreign_key_checks = 1`,
  number,
  timeOfSeconds: (seconds) => sql`cast(timestampadd(second, ${seconds}, '1970-01-01 00:00:00') as char)`,
  contains,
  startOf: (text, length) => sql`left(${text}, ${sql.lit(length)})`,
  joined: (texts) => sql`concat_ws(' ', ${sql.join(texts)})`,
  indexesEndWithKey: true,
  asTitle: (place) => place,
  joinInOrder: sql`straight_join`,
  timeLimits: mysqlLimits,
  nullsLast: (order, place) => sql`${place} is null, ${order}`,
  locking: () => sql`for update`,
  instantsAreClockText: true,
  defaultRow: sql`() values ()`,
  lastCounter: sql`cast(last_insert_id() as char)`,
  violation,
};

import type { RawBuilder } from "kysely";
import type { Catalogue, Column, Table } from "./catalogue.js";
import type { TimeLimits } from "./time-limit.js";

export type Sql = RawBuilder<unknown>;
export type Query = <Row>(query: Sql) => Promise<Row[]>;

/** A rule of the database that a write broke. */
export interface Violation {
  /** `raised` is a trigger's refusal. `contended` is a deadlock or the like, which another try may not meet. */
  rule: "unique" | "required" | "reference" | "check" | "raised" | "forbidden" | "contended" | "other";
  columns: Column[];
  /** The name of a check, or what a trigger said. */
  text?: string;
}

/** What rows are locked for. A change lets others go on referring to them. */
export type Lock = "change" | "delete";

/** All that differs between databases. */
export interface Dialect {
  readCatalogue(query: Query): Promise<Catalogue>;
  /** What is different on this very server. */
  readDifferences?(query: Query): Promise<Partial<Dialect>>;
  /** A query for the parts of all indexes, which `readIndexes` reads. */
  indexParts: Sql;
  /** A column as `Stored` text. `bytes` is the most that is wanted of binary data. */
  text(place: Sql, column: Column, bytes: number): Sql;
  /** `Stored` text, as a value for this column. */
  value(text: string, column: Column): Sql;
  /** The same, as the column would hold it if no trigger stepped in: cut, rounded or retyped. */
  held(text: string, column: Column): Sql;
  /** Whether something of the table's own may change what is written to it. */
  mayHaveTriggers(table: Table): Sql;
  /** Whether this connection's writes follow the foreign keys. */
  enforcesKeys: Sql;
  /** Whether a row, read through a partitioned table, is in this partition. */
  isInPart?(alias: string, part: Table): Sql;
  /** Decimal text, as a number that any column of numbers can be compared with. */
  number(text: string): Sql;
  /** Seconds since 1970, as the text of a time in UTC. */
  timeOfSeconds(seconds: Sql): Sql;
  /** Where times are only texts and numbers: any spelling of one, as a value that sorts. */
  anyTime?(value: Sql): Sql;
  /** Whether a text holds a word, whatever their case, accents and kind of apostrophe. */
  contains(text: Sql, word: string): Sql;
  /** Where an index can serve `contains`: what it must be made of. */
  searchable?: ((text: Sql) => Sql) | undefined;
  /** The first characters of what `text` gave. */
  startOf(text: Sql, length: number): Sql;
  /** The texts that are not null, with spaces between them. */
  joined(texts: Sql[], haveSeveralCollations: boolean): Sql;
  /** Whether an index can be made of what `joined` gives. */
  indexesExpressions?: boolean;
  /** Whether the rows with one value, or with none, are in the order of their key in any index. */
  indexesEndWithKey?: boolean;
  /** A column of text, in the order of a title, and so that an index on it serves. */
  asTitle(place: Sql): Sql;
  /** Where the planner does not see that a limit ends a join early: a join that reads its left table first. */
  joinInOrder?: Sql;
  timeLimits?: TimeLimits;
  nullsLast(order: Sql, place: Sql): Sql;
  /** What follows a query that is to lock its rows. */
  locking(lock: Lock): Sql;
  /** Whether a statement that fails takes its transaction with it, unless there is a savepoint. */
  failureEndsTransaction?: boolean;
  /** A statement to start a write with, where rows cannot be locked. */
  lock?(table: Sql): Sql;
  /** What follows the table in an insert of no values. */
  defaultRow: Sql;
  /** The counter's value after an insert, where there is no `returning`. */
  lastCounter?: Sql;
  /** Whether an instant goes to and from an application as the time on its connection's clock, with no offset. */
  instantsAreClockText?: boolean;
  /** Whether a column can hold a value of any type. */
  isLoose?: boolean;
  violation(error: Record<string, unknown>, table: Table): Violation | undefined;
}

// What the admin knows of a database, whichever kind it is.
import type { StoredForm } from "./stored-forms.js";

/** Every value is read and written as text, cast in SQL. So no driver rounds it, or moves it to another zone. */
export type Stored = string | null;

/** A `wall` time has no zone, and an `instant` has one. A boolean is "1" or "0", and binary data is hexadecimal. */
export type Kind =
  | "text"
  | "integer"
  | "decimal"
  | "float"
  | "boolean"
  | "day"
  | "wall"
  | "instant"
  | "time"
  | "json"
  | "uuid"
  | "binary"
  | "other";

export interface Column {
  name: string;
  kind: Kind;
  /** As the database names it. */
  type: string;
  isNullable: boolean;
  /** Its default, as SQL. */
  fallback?: string | undefined;
  /** The database fills it, and it is not for people to write: a counter, or a computed column. */
  isAutomatic: boolean;
  maxLength?: number | undefined;
  /** For a decimal: all its digits, those after the point, and how many are really kept. */
  precision?: number | undefined;
  scale?: number | undefined;
  significant?: number;
  /** For an integer. */
  range?: readonly [least: bigint, most: bigint];
  options?: readonly string[] | undefined;
  /** For an array of an enum: the labels. */
  itemOptions?: readonly string[] | undefined;
  /** Its text is compared, since the value itself would not be found by its text. */
  comparesAsText?: boolean;
  /** How its application spells a value, where its type does not say. `kind` is then that of the spelling. */
  form?: StoredForm;
  /** PostgreSQL's: the built-in type that a parameter is cast to, and the whole type, with its size. */
  cast?: string | undefined;
  wholeType?: string;
  /** PostgreSQL's: the sequence that fills it. */
  sequence?: string | undefined;
  /** PostgreSQL's: its collation, unless that is the database's. */
  collation?: string;
  /** MySQL's: how its text is encoded and compared, and the most bytes that it holds. */
  encoding?: { charset: string; collation: string; maxBytes: number };
}

export interface Table {
  /** Only PostgreSQL's have one. */
  schema?: string;
  name: string;
  /** Whether its name alone finds it. */
  isOnPath: boolean;
  /** A `part` holds some of another table: a partition, or a virtual table's index. A `view` works out or fetches its rows. */
  role: "table" | "view" | "part";
  /** What a partition is a part of. */
  whole?: Table | undefined;
  columns: Column[];
  /** Empty for a view, and for a table that has none. */
  key: Column[];
  /** The columns of each unique index that could serve as a key: it covers all rows, and none of them is nullable. */
  otherKeys: Column[][];
  /** Every column that a unique index of any kind depends on, its key's apart. */
  uniqueColumns: Set<Column>;
  /** Whether an insert cannot say what it wrote. */
  lacksReturning?: boolean;
  /** Whether policies of the database decide which of its rows this connection gets. */
  hasRowSecurity?: boolean;
  /** Whether a rollback leaves its rows as they were written, as with MyISAM. */
  cannotUndo?: boolean;
  /** Whether its definition answers a broken constraint in its own way, such as by deleting the other row. */
  resolvesConflicts?: boolean;
  /** The level at which a write sees what was committed while it waited, where the database's default does not. */
  isolation?: "read committed" | "serializable";
  /** The columns of each constraint and unique index, by its name. */
  constraints: Map<string, Column[]>;
}

/** What happens to the rows that refer to one which goes, or gets another key. `reset` gives them their default. */
export type KeyRule = "cascade" | "clear" | "reset" | "restrict";

export interface ForeignKey {
  table: Table;
  columns: Column[];
  target: Table;
  targetColumns: Column[];
  onDelete: KeyRule;
  /** Default: `restrict`. */
  onUpdate?: KeyRule;
  /** The app has declared it, and the database does not know of it. */
  isDeclared?: boolean;
  /** One that the app has declared for a view. Its rows are not its own, so they hold up no delete. */
  isOfView?: boolean;
}

export interface Catalogue {
  tables: Table[];
  foreignKeys: ForeignKey[];
}

export function newTable(facts: Omit<Table, "key" | "otherKeys" | "uniqueColumns" | "constraints">): Table {
  return { ...facts, key: [], otherKeys: [], uniqueColumns: new Set(), constraints: new Map() };
}

/** Notes a unique index over these whole columns. */
export function addUnique(table: Table, columns: Column[]): void {
  if (columns.length > 0 && columns.every(({ isNullable }) => !isNullable)) table.otherKeys.push(columns);
}

/** The columns with these names, in that order. An exact match comes before one in another case. */
export function columnsNamed({ columns }: Table, names: readonly string[]): Column[] {
  return names.flatMap(
    (name) =>
      columns.find((column) => column.name === name) ??
      columns.find((column) => column.name.toLowerCase() === name.toLowerCase()) ??
      [],
  );
}

export const holdsNumbers = ({ kind }: Column) => kind === "integer" || kind === "decimal" || kind === "float";

/** Whether an insert fails unless it gives this column a value. */
export function needsValue({ isNullable, isAutomatic, fallback }: Column): boolean {
  return !isNullable && !isAutomatic && fallback === undefined;
}

export function integerRange(bits: number, isUnsigned = false): readonly [bigint, bigint] {
  const half = 2n ** BigInt(bits - 1);
  return isUnsigned ? [0n, 2n * half - 1n] : [-half, half - 1n];
}

const KEY_RULES: Record<string, KeyRule> = { CASCADE: "cascade", "SET NULL": "clear", "SET DEFAULT": "reset" };

export const keyRule = (rule = ""): KeyRule => KEY_RULES[rule.toUpperCase()] ?? "restrict";

/** Whether a table is this one, or one of its partitions at any depth. */
export function isPartOf(table: Table | undefined, whole: Table): boolean {
  return table !== undefined && (table === whole || isPartOf(table.whole, whole));
}

/** Whether a row of one can be a row of the other. */
export const sharesRows = (one: Table, other: Table) => isPartOf(one, other) || isPartOf(other, one);

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): [Item, ...Item[]][] {
  const groups = new Map<unknown, [Item, ...Item[]]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups.values()];
}

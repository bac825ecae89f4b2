// What an app gives `admin`.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Kysely, Selectable, Transaction } from "kysely";
import type { FormSpec, LocaleSettings, Options } from "../../components/dashboard/index.js";
import type { Color, KitWords } from "../../components/index.js";
import type { Content, TrimmedAssets } from "../../core/index.js";
import type { IconName } from "../../icons/index.js";
import type { AnyDatabase } from "../database/instance.js";
import type { KeyShape } from "../database/new-keys.js";
import type { Spelling } from "../database/stored-forms.js";
import type { ColumnOf, FigureOptions, PageContext, Scalar, Values } from "./figure-options.js";

/** A yes or a no, or a function that gives one at once. */
export type Rule<Parameters extends unknown[]> = boolean | ((...parameters: Parameters) => boolean);

type ByUser<User, Value> = Value | ((user: User) => Value);

/** Where a field shows. An export has the fields of the list. */
export type View = "list" | "record" | "form";

/** A `datetime` is an instant only if its column is one. `instant` says that a column with no zone holds UTC. */
export type FieldType =
  | "text"
  | "textarea"
  | "email"
  | "url"
  | "tel"
  | "json"
  | "list"
  | "number"
  | "money"
  | "boolean"
  | "date"
  | "datetime"
  | "instant";

/** A value that the application would fill in: the time, a key of a known shape, or what a function gives. */
type Filler = "now" | KeyShape | (() => Scalar);

/** One column. Whatever is left out comes from the database's catalogue. */
export interface FieldOptions<Row = Record<string, unknown>, User = unknown> {
  label?: string;
  type?: FieldType;
  /** How its application spells a time, a boolean, a uuid or an amount: `"milliseconds"`, `"YYYY-MM-DDTHH:mm:ssZ"`, `["t", "f"]`, `"cents"`. */
  stored?: Spelling | "cents";
  /** The zone of the clock whose times a column with no offsets holds. Default: `"UTC"`. */
  timeZone?: string;
  /** For the type `money`, such as `"EUR"`. */
  currency?: string;
  options?: Options;
  /** The colours of its options' tags, by their values. */
  colors?: Readonly<Record<string, Color>>;
  /** Lists add it up in a totals row, over all the rows that match. */
  total?: boolean;
  /** Lists sort it in the order of its options, such as low, medium and high, and not by its stored value. */
  sortBy?: "options";
  /** The resource whose key this holds, where no foreign key says so. */
  references?: string;
  help?: Content;
  /** For a reference to its own table, such as a parent: a record cannot be put under itself, at any depth. */
  noLoops?: boolean;
  /** With `false`, a text that cannot be null is stored as `""` when it is left empty. */
  required?: boolean;
  maxLength?: number;
  /** For a decimal whose column does not say: all its digits, and those after the point. */
  precision?: number;
  scale?: number;
  /** What a new record starts with. */
  default?: Scalar;
  /** Fills it in a new record, if it is left empty. A key is then never asked for. */
  onCreate?: Filler;
  /** Fills it whenever the record or its `rows` change, so it is never asked for. */
  onSave?: Filler | "increment";
  /** Default: all of them. */
  views?: readonly View[];
  /** A hidden field is never sent, searched, sorted, exported or written. */
  hidden?: Rule<[user: User]>;
  /** A locked field is shown, and never written. */
  locked?: Rule<[user: User]>;
  /** Checks a value that was entered, and may change it. */
  schema?: StandardSchemaV1;
  /** What the list and the record show. `text` is the formatted value. */
  cell?: (record: Row, text: string) => Content;
}

/** What runs inside a write's transaction gets this. `db` is that transaction: use no other. */
interface Writing<Database, User> {
  db: Transaction<Database>;
  user: User;
}

/** Something that can be done to records, one by one or in bulk. */
export interface ActionOptions<Database, Row, User> {
  label: string;
  icon?: IconName;
  danger?: boolean;
  /** A question to ask first. */
  confirm?: string;
  /** Default: both. */
  on?: "row" | "bulk";
  can: Rule<[user: User, record: Row]>;
  /** A form to fill in first. `run` gets its schema's result as `values`. */
  form?: {
    schema: StandardSchemaV1;
    fields: Readonly<Record<string, FormSpec<StandardSchemaV1<Record<string, unknown>>>["fields"][string]>>;
  };
  /** Runs once for each record. */
  run: (context: Writing<Database, User> & { record: Row; values: unknown }) => unknown;
}

/** Rows of another table that are edited in this one's form. */
interface NestedOptions {
  label?: string;
  /** The column of that table which refers to this one, if several do. */
  by?: string;
}

/** One table or view. Its functions get a record as the app's own `selectAll()` would give it. */
export interface ResourceOptions<Database, Table, User> {
  label?: string;
  /** What one record is called. Default: the label. */
  singular?: string;
  icon?: IconName;
  /** The name of a group in the menu, which folds away. */
  group?: string;
  /** Whether the menu and the overview have it. Default: yes, unless it is among another's `rows`. */
  menu?: boolean;
  fields: { readonly [Column in ColumnOf<Table>]?: FieldOptions<Selectable<Table>, User> };
  /** For a table with no primary key: the columns of a unique index, none of them nullable. */
  key?: readonly ColumnOf<Table>[];
  /** The fields that the list and its export have, in that order. Default: all of them. */
  list?: readonly ColumnOf<Table>[];
  /** The rows of its list open in a drawer, as do their forms. */
  drawer?: boolean;
  /** A field with a day or a time. The overview then charts the records of each month. */
  chart?: ColumnOf<Table>;
  /** Counts, sums and averages of its records, by their names: on the overview, or as columns in another's list. */
  figures?: Readonly<Record<string, FigureOptions<Table>>>;
  /** Fields under headings, on a record's page and in its form, after those that are in none. */
  sections?: readonly { label: string; fields: readonly ColumnOf<Table>[] }[];
  /** The fields that name a record. Default: those called name, title or the like, or else the key. */
  title?: ColumnOf<Table> | readonly ColumnOf<Table>[];
  /** Default: by the key. */
  sort?: { key: ColumnOf<Table>; descending?: boolean };
  /** The fields that a search looks in. Default: texts, options, references, and numbers that name something. */
  search?: readonly ColumnOf<Table>[];
  /** The columns that its `can`, its actions' `can` and its `cell`s use. A list then reads no others for them. */
  ruleColumns?: readonly ColumnOf<Table>[];
  /** The values that a record must have to be within a user's reach. A list is any of them. */
  scope?: (user: User) => Values<Table>;
  /** A column that refers to another resource. A record is within reach only if that one is. */
  within?: ColumnOf<Table>;
  /** Reading is allowed, and writing is refused, unless this says otherwise. `true` allows everything. */
  can?:
    | true
    | {
        read?: Rule<[user: User]>;
        create?: Rule<[user: User]>;
        update?: Rule<[user: User, record: Selectable<Table>]>;
        delete?: Rule<[user: User, record: Selectable<Table>]>;
      };
  /** Resources whose records belong to this one's, such as an order's lines. */
  rows?: { readonly [Name in keyof Database]?: NestedOptions };
  /** Tables that each link this one to another resource, many to many. */
  links?: { readonly [Name in keyof Database]?: NestedOptions };
  actions?: Readonly<Record<string, ActionOptions<Database, Selectable<Table>, User>>>;
  /** Runs if the record or its `rows` change. `changes` has what is about to be written, as text. What it returns is written too. */
  beforeSave?: (
    context: Writing<Database, User> & {
      before: Selectable<Table> | undefined;
      changes: { readonly [Column in ColumnOf<Table>]?: string | null };
    },
  ) => Eventually<{ readonly [Column in ColumnOf<Table>]?: Scalar } | void>;
  /** Runs after the record's `rows` and `links` are saved too. */
  afterSave?: (
    context: Writing<Database, User> & { before: Selectable<Table> | undefined; record: Selectable<Table> },
  ) => unknown;
  beforeDelete?: (context: Writing<Database, User> & { record: Selectable<Table> }) => unknown;
}

type Eventually<Value> = Value | PromiseLike<Value>;
type Show<Database, User> = (context: PageContext<Database, User>) => Eventually<Content | Response>;

/** A back office. */
export interface AdminOptions<Database, User> {
  db: Kysely<Database>;
  /** Who is asking. Nothing gets 401, or goes to `signIn`. */
  user: (request: Request) => Eventually<User | undefined | null>;
  resources: { readonly [Name in keyof Database]?: ResourceOptions<Database, Database[Name], NoInfer<User>> };
  /** The path that it is mounted at. Default: `"/"`. */
  base?: string;
  /** The address of the page to sign in at. */
  signIn?: string | ((request: Request) => string);
  /** The result of `trimAssets`, for lighter pages. */
  assets?: TrimmedAssets;
  /** The name in the sidebar. Default: "Admin". */
  title?: string;
  locale?: ByUser<NoInfer<User>, LocaleSettings>;
  words?: ByUser<NoInfer<User>, Partial<KitWords>>;
  /** In place of the figures on the first page. */
  overview?: Show<NoInfer<Database>, NoInfer<User>>;
  /** The app's own pages in the same shell, each at its name after `base`. One with a `label` is in the menu. */
  pages?: Readonly<
    Record<
      string,
      {
        label?: string;
        icon?: IconName;
        can?: Rule<[user: NoInfer<User>]>;
        show: Show<NoInfer<Database>, NoInfer<User>>;
      }
    >
  >;
  /** More for the end of the menu. */
  menu?: (user: NoInfer<User>) => Content;
  /** In place of all that is in the sidebar, such as your own `Brand` and a prepared `Menu`. */
  sidebar?: (user: NoInfer<User>) => Content;
  /** With `false`, the top bar has no search box, and there is no page of results. */
  search?: boolean;
  /** What goes in the top bar, such as a `UserMenu`. */
  topBar?: (user: NoInfer<User>) => Content;
  /** The seconds after which PostgreSQL or MySQL stops a read. Default: 10. `Infinity` is no limit. */
  readTimeout?: number;
  /** Hears of each fault that the visitor is not shown. Default: `console.error`. */
  onError?: (error: unknown, request: Request) => unknown;
}

/** The same, once the app's types have done their work. */
export type AnyRecord = Record<string, unknown>;
export type AnyResourceOptions = ResourceOptions<AnyDatabase, AnyRecord, unknown>;
export type AnyAction = ActionOptions<AnyDatabase, AnyRecord, unknown>;
export type AnyAdminOptions = AdminOptions<AnyDatabase, unknown>;

import { type Kysely, type QueryResult, type RawBuilder, sql } from "kysely";
import type { LocaleSettings } from "../../components/dashboard/index.js";
import type { KitWords } from "../../components/index.js";
import { ADMIN_ENGLISH } from "../../components/words/admin-english.js";
import { DASHBOARD_ENGLISH } from "../../components/words/english.js";
import { fill, type Fillings } from "../../components/words/fill.js";
import type { Table } from "../database/catalogue.js";
import type { Dialect } from "../database/dialect.js";
import type { Index } from "../database/indexes.js";
import type { AnyDatabase } from "../database/instance.js";
import type { AnyAdminOptions } from "../model/options.js";
import type { Model } from "../model/resource.js";
import type { ReadLimits } from "./read-limits.js";

const ENGLISH = { ...DASHBOARD_ENGLISH, ...ADMIN_ENGLISH };

export type Word = keyof typeof ENGLISH;

/** What is fixed at start-up. */
export interface App extends Model {
  options: AnyAdminOptions;
  dialect: Dialect;
  indexes: ReadonlyMap<Table, Index[]>;
  limits: ReadLimits;
  /** With no slash at its end. */
  base: string;
}

/** One request of one user, and all that answering it needs. */
export interface RequestContext {
  app: App;
  request: Request;
  url: URL;
  user: unknown;
  /** The app's instance or, during a write, its transaction. */
  db: Kysely<AnyDatabase>;
  /** During a write: what it has done that a rollback does not take back. */
  progress?: { hasCalledApp: boolean; hasWrittenForGood: boolean };
  /** It is inside `reading`. */
  isReading?: boolean;
  locale: LocaleSettings;
  words: Partial<KitWords>;
}

export function contextOf(app: App, request: Request, user: unknown): RequestContext {
  const chosen = <Value extends object>(given: Value | ((user: unknown) => Value) | undefined) =>
    (typeof given === "function" ? user !== undefined && given(user) : given) || {};
  const { db, locale, words } = app.options;
  return { app, request, user, db, url: new URL(request.url), locale: chosen(locale), words: chosen(words) };
}

export function say({ words }: RequestContext, word: Word, values: Fillings = {}): string {
  return fill(words[word] ?? ENGLISH[word], values, words.language);
}

/** A number for `say`, written as the user's locale does. */
export function counted({ locale }: RequestContext, count: number) {
  return { count, text: count.toLocaleString(locale.locale ?? "en-US") };
}

/**
 * Runs reads under the time limit, which `run` does by itself outside a write. Several that follow each other share one
 * connection through this, and save its round trips. The work must not wait for the app, nor use any other context.
 */
export function reading<Result>(
  context: RequestContext,
  work: (inside: RequestContext) => Promise<Result>,
): Promise<Result> {
  const { app, db, request, isReading } = context;
  if (isReading) return work(context);
  return app.limits.read(db, (limited) => {
    // A picker gives up its search with each key that is pressed. What was posted is saved even if its sender has left.
    if (request.method !== "POST") request.signal.throwIfAborted();
    return work({ ...context, db: limited, isReading: true });
  });
}

/** Runs SQL that has the catalogue's own names in it, which a plugin must not change. It may shape the result. */
export function run(
  context: RequestContext,
  query: RawBuilder<unknown>,
  { usesPlugins = false } = {},
): Promise<QueryResult<Record<string, unknown>>> {
  const { app, db, progress, isReading } = context;
  if (!progress && !isReading) return reading(context, (inside) => run(inside, query, { usesPlugins }));
  const plain = db.withoutPlugins();
  const compiled = (query as RawBuilder<Record<string, unknown>>).compile(plain);
  const sent = isReading ? { ...compiled, sql: app.limits.written(compiled.sql) } : compiled;
  return (usesPlugins ? db : plain).executeQuery(sent);
}

/** Asks the database a question of yes or no, which each driver would answer in a type of its own. */
export async function isTrue(context: RequestContext, condition: RawBuilder<unknown>): Promise<boolean> {
  const { rows } = await run(context, sql`select case when ${condition} then 1 else 0 end as yes`);
  return Number(rows[0]?.yes) === 1;
}

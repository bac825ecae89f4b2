// What keeps the admin's reads from taking the database away from its application: a time limit, and a queue.
import type { Kysely } from "kysely";
import type { Dialect, Query } from "../database/dialect.js";
import type { AnyDatabase } from "../database/instance.js";
import { NO_LIMIT, type TimeLimit, type TimeLimits } from "../database/time-limit.js";
import type { AnyAdminOptions, AnyRecord } from "../model/options.js";
import { ReadTimeout } from "./errors.js";

const DEFAULT_SECONDS = 10;

/** The longest that a timer or a server takes. */
const MAX_MILLISECONDS = 2 ** 31 - 1;

/** Half of the pool that pg and mysql2 have by default. */
const READS_AT_ONCE = 5;

type Instance = Kysely<AnyDatabase>;

export interface ReadLimits {
  /** Runs reads when it is their turn, on an instance that has the time limit. */
  read<Result>(db: Instance, work: (db: Instance) => Promise<Result>): Promise<Result>;
  written: TimeLimit["written"];
}

/** Gives a function that waits for a turn. What that resolves to ends the turn. */
function queue(patience: number): () => Promise<() => void> {
  const waiting = new Set<() => void>();
  let running = 0;
  function endTurn(): void {
    const [next] = waiting;
    if (next) next();
    else running--;
  }
  return () =>
    new Promise((resolve, reject) => {
      if (running < READS_AT_ONCE) return (running++, resolve(endTurn));
      const timer = setTimeout(() => {
        waiting.delete(start);
        reject(new ReadTimeout(`A read waited ${patience / 1000} s for ${READS_AT_ONCE} slow ones, and was given up.`));
      }, patience);
      function start(): void {
        waiting.delete(start);
        clearTimeout(timer);
        resolve(endTurn);
      }
      waiting.add(start);
    });
}

/** A limit that the connections have already is kept if it is as short, and costs nothing. */
async function timeLimitOf(db: Instance, limits: TimeLimits, milliseconds: number, query: Query): Promise<TimeLimit> {
  try {
    const own = await limits.readOwn(query);
    if (own === undefined || (own > 0 && own <= milliseconds)) return NO_LIMIT;
    const limit = limits.after(milliseconds);
    await limit.around(db, () => Promise.resolve());
    return limit;
  } catch (error) {
    // A driver with no transactions can still show pages.
    console.warn(`admin() cannot set \`readTimeout\` on this database, so its reads have no limit. ${String(error)}`);
    return NO_LIMIT;
  }
}

export async function readLimitsOf(options: AnyAdminOptions, dialect: Dialect, query: Query): Promise<ReadLimits> {
  const { readTimeout: seconds = DEFAULT_SECONDS } = options;
  if (typeof seconds !== "number" || !(seconds > 0))
    throw new TypeError("admin()'s `readTimeout` must be a number of seconds above 0, or Infinity for no limit.");
  const { timeLimits } = dialect;
  if (!timeLimits) return { read: (db, work) => work(db), written: NO_LIMIT.written };
  const milliseconds = Math.min(Math.ceil(seconds * 1000), MAX_MILLISECONDS);
  const limit = seconds === Infinity ? NO_LIMIT : await timeLimitOf(options.db, timeLimits, milliseconds, query);
  const waitForTurn = queue(milliseconds);
  return {
    written: limit.written,
    async read(db, work) {
      // A write has its connection already, and may hold locks that those in the queue are waiting for.
      const endTurn = db.isTransaction ? undefined : await waitForTurn();
      try {
        return await limit.around(db, work);
      } catch (cause) {
        if (!timeLimits.isReached(Object(cause) as AnyRecord)) throw cause;
        const message = "The database stopped a read that took too long. It needs an index, or a longer `readTimeout`.";
        throw new ReadTimeout(message, { cause });
      } finally {
        endTurn?.();
      }
    },
  };
}

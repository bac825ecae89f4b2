import { onTestFinished } from "vitest";

/** An instance whose queries go through `intercept` first, which may wait or throw. The database is not kept busy meanwhile. */
export function intercepted({ db }, intercept) {
  const guarded = (target) =>
    new Proxy(target, {
      get(_, name) {
        if (name === "withoutPlugins") return () => guarded(target.withoutPlugins());
        if (name === "getExecutor") return () => guarded(target.getExecutor());
        if (name === "transaction")
          return () => ({ execute: (work) => target.transaction().execute((inside) => work(guarded(inside))) });
        const member = target[name];
        if (name === "executeQuery") return async (query) => (await intercept(query.sql), member.call(target, query));
        return typeof member === "function" ? member.bind(target) : member;
      },
    });
  return { db: guarded(db) };
}

/** The queries that match wait until `release` is called, or the test ends. */
export function heldBack(database, pattern) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  onTestFinished(() => release());
  return { ...intercepted(database, (sql) => pattern.test(sql) && released), release };
}

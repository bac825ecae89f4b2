// Lets a page go on without the parts of it that are slow, or that fail.
import { callHook } from "../../adapters/server/internal.js";
import type { RequestContext } from "../records/context.js";

/** A part is `late` if it is still running, and `untried` if the page had no time to start it. */
export type Outcome<Value> =
  { state: "ready"; value: Value } | { state: "late" | "untried" | "failed"; value?: undefined };

/** Runs one part of a page. A failure goes to `onError`, even one that comes after the page has gone. */
export type Attempt = <Value>(work: () => Promise<Value>) => Promise<Outcome<Value>>;

/** The milliseconds that a page waits for one part. */
const FOR_ONE = 400;

/** And for all of them. So it leaves three queries running at most, and the app keeps its other connections. */
const FOR_ALL = 1000;

/** The parameter with which a visitor asks a page to wait for everything. */
const WAIT = "bk-wait";

export function waitingAddress({ url }: RequestContext): string {
  const query = new URLSearchParams(url.searchParams);
  query.set(WAIT, "1");
  return `?${query.toString()}`;
}

export function withoutLimit({ app, request }: RequestContext): Attempt {
  return async (work) => {
    request.signal.throwIfAborted();
    try {
      return { state: "ready", value: await work() };
    } catch (error) {
      if (!request.signal.aborted) callHook(app.options.onError, error, request);
      return { state: "failed" };
    }
  };
}

export const isAskedToWait = ({ url }: RequestContext) => url.searchParams.has(WAIT);

/** For parts that are tried in turn. Once the time for all is up, no more are started. */
export function patienceOf(context: RequestContext): Attempt {
  const attempt = withoutLimit(context);
  if (isAskedToWait(context)) return attempt;
  let left = FOR_ALL;
  return async <Value>(work: () => Promise<Value>) => {
    if (left <= 0) return { state: "untried" };
    const [start, allowed] = [performance.now(), Math.min(left, FOR_ONE)];
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<Outcome<Value>>((resolve) => (timer = setTimeout(resolve, allowed, { state: "late" })));
    const outcome = await Promise.race([attempt(work), late]).finally(() => clearTimeout(timer));
    left -= outcome.state === "late" ? allowed : performance.now() - start;
    return outcome;
  };
}

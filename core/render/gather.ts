import type { Waiting } from "./job.js";
import type { Output } from "./output.js";
import type { Part } from "./printer.js";

interface Steps {
  /** Writes the content. */
  write: (inner: Output) => void;
  /** Writes what is to be made of the content, once all of it is there. */
  finish: (out: Output, parts: Part[]) => void;
  /** Writes something else if the content fails. */
  recover?: (out: Output, error: unknown) => void;
}

function rethrow(_: Output, error: unknown): never {
  throw error;
}

/** Renders content aside, for a node that needs all of it at once. Returns the place it keeps if it has to wait. */
export function gather(out: Output, { write, finish, recover = rethrow }: Steps): Waiting | undefined {
  const inner = out.branch();
  const { job, release } = out.job?.child() ?? {};
  inner.job = job ?? null;
  try {
    write(inner);
  } catch (error) {
    void job?.stop(error);
    release?.();
    recover(out, error);
    return undefined;
  }
  if (!out.job || !job?.waits) {
    release?.();
    finish(out, inner.finish());
    return undefined;
  }
  job.enqueue(inner.finish());
  const outcome = job.takeAll().then(
    (parts) => (branch: Output) => finish(branch, parts),
    (error: unknown) => (branch: Output) => recover(branch, error),
  );
  return out.job.await(out, outcome.finally(release), (branch, complete) => complete(branch));
}

import type { Tag } from "../markup/tag-name.js";
import { isThenable } from "../tree/items.js";
import { openIterator } from "./async-iterables.js";
import type { Output } from "./output.js";
import type { Part, Piece } from "./printer.js";
import type { Scope } from "./scope.js";
import { writeContent } from "./write-content.js";

/** Holds the place of output that is not there yet. A job replaces it before anything is printed. */
export interface Waiting extends Piece {
  /** The output, once it is ready. */
  poll(): Part[] | undefined;
  /** Called when all that comes before it has been taken, and more is wanted. */
  start?(): void;
  /** Whether the head of a document should wait for it. */
  holdsHead?: boolean;
}

export function waiting(poll: Waiting["poll"]): Waiting {
  return { poll, print() {} };
}

export function isWaiting(part: Part): part is Waiting {
  return typeof part !== "string" && "poll" in part;
}

/**
 * The waiting side of one render, or of one error boundary in it. Promises are all followed from the moment the walk
 * meets them. Async iterables are read only on demand, which is what gives a stream its back-pressure.
 */
export class Job {
  /** Whether anything was left to wait for. */
  waits = false;
  /** The parts not yet taken, last first. */
  private readonly queue: Part[] = [];
  private readonly closers = new Set<() => unknown>();
  private ending: { reason: unknown } | undefined;
  private wake: (() => void) | undefined;

  /** A job that can fail alone, and stops when this one does. Call `release` when it is over. */
  child(): { job: Job; release: () => void } {
    const job = new Job();
    const stop = () => job.stop(this.ending?.reason);
    this.closers.add(stop);
    return { job, release: () => this.closers.delete(stop) };
  }

  /** Ends the job: nothing more is written, and open iterators are closed. */
  async stop(reason: unknown): Promise<void> {
    if (this.ending) return;
    this.ending = { reason };
    this.wake?.();
    // The reason for stopping is the one to report, and not a failure to close.
    await Promise.allSettled([...this.closers].map(async (close) => await close()));
  }

  write(out: Output, source: PromiseLike<unknown> | AsyncIterable<unknown>, scope: Scope, parent: Tag): void {
    const write = (branch: Output, value: unknown) => writeContent(branch, value, scope, parent);
    if (isThenable(source)) this.await(out, source, write);
    else this.iterate(out, source, write);
  }

  /** Keeps a place in `out`, and fills it when the promise resolves. */
  await<T>(out: Output, promise: PromiseLike<T>, write: (branch: Output, value: T) => void): Waiting {
    const branch = out.branch();
    let parts: Part[] | undefined;
    this.follow(promise, (value) => {
      write(branch, value);
      parts = branch.finish();
    });
    return this.hold(
      out,
      waiting(() => parts),
    );
  }

  private iterate(out: Output, source: AsyncIterable<unknown>, write: (branch: Output, value: unknown) => void): void {
    const spot = out.branch();
    let iterator: AsyncIterator<unknown> | undefined;
    let parts: Part[] | undefined;
    let reading = false;
    const close = () => {
      const closing = Promise.resolve(iterator?.return?.()).catch(() => {});
      // A generator closes only after its current step, which may never end.
      return reading ? undefined : closing;
    };
    const place = waiting(() => {
      const ready = parts;
      parts = undefined;
      return ready;
    });
    place.start = () => {
      if (reading) return;
      reading = true;
      iterator ??= openIterator(source);
      this.closers.add(close);
      this.follow(iterator.next(), (step) => {
        reading = false;
        if (step.done) {
          this.closers.delete(close);
          parts = [];
        } else {
          const branch = spot.branch();
          write(branch, step.value);
          parts = [...branch.finish(), place];
        }
      });
    };
    this.hold(out, place);
  }

  private hold(out: Output, place: Waiting): Waiting {
    this.waits = true;
    out.defer(place);
    return place;
  }

  private follow<T>(promise: PromiseLike<T>, then: (value: T) => void): void {
    Promise.resolve(promise)
      .then((value) => {
        if (!this.ending) then(value);
        this.wake?.();
      })
      .catch((error: unknown) => this.stop(error));
  }

  /** Puts parts at the front of what is still to be taken. */
  enqueue(parts: readonly Part[]): void {
    for (let index = parts.length - 1; index >= 0; index--) this.queue.push(parts[index] as Part);
  }

  get done(): boolean {
    return this.queue.length === 0;
  }

  /** Takes everything up to the first part that is not ready. If that is nothing, it waits for that part. */
  async take(into: Part[] = []): Promise<Part[]> {
    const before = into.length;
    try {
      for (;;) {
        if (this.ending) throw this.ending.reason;
        const part = this.queue.pop();
        if (part === undefined) return into;
        if (!isWaiting(part)) {
          into.push(part);
          continue;
        }
        const ready = part.poll();
        this.enqueue(ready ?? [part]);
        if (ready) continue;
        if (into.length > before) return into;
        part.start?.();
        await new Promise<void>((resolve) => (this.wake = resolve));
      }
    } catch (error) {
      void this.stop(error);
      throw error;
    }
  }

  /** Waits for all the parts, and gives them with nothing left to wait for. */
  async takeAll(): Promise<Part[]> {
    const parts: Part[] = [];
    do await this.take(parts);
    while (!this.done);
    return parts;
  }
}

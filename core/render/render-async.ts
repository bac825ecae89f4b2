import type { Content } from "../tree/items.js";
import { Job } from "./job.js";
import { Printer } from "./printer.js";
import { walk } from "./render.js";
import type { RenderOptions } from "./scope.js";

/** How to render content that can wait. */
export interface AsyncRenderOptions extends RenderOptions {
  /** Stops the render, which then fails with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** Starts a job. It does not throw: a failure comes out of the job. */
function start(content: Content, options: AsyncRenderOptions): { job: Job; release: () => void } {
  const job = new Job();
  const { signal } = options;
  const abort = () => void job.stop(signal?.reason);
  signal?.addEventListener("abort", abort);
  try {
    signal?.throwIfAborted();
    job.enqueue(walk(content, options, job));
  } catch (error) {
    void job.stop(error);
  }
  return { job, release: () => signal?.removeEventListener("abort", abort) };
}

/** Renders content to a string, waiting for its promises side by side. */
export async function renderAsync(content: Content, options: AsyncRenderOptions = {}): Promise<string> {
  const { job, release } = start(content, options);
  return new Printer(options).run(await job.takeAll().finally(release));
}

/** Renders content to a stream of UTF-8 bytes. It sends what is ready before it waits, and reads no further than asked. */
export function renderStream(content: Content, options: AsyncRenderOptions = {}): ReadableStream<Uint8Array> {
  const { job, release } = start(content, options);
  const printer = new Printer(options);
  const encoder = new TextEncoder();
  const stop = (reason: unknown) => {
    release();
    return job.stop(reason);
  };
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        try {
          let text: string;
          do text = printer.run(await job.take());
          while (text === "" && !job.done);
          if (text !== "") controller.enqueue(encoder.encode(text));
          if (!job.done) return;
          release();
          controller.close();
        } catch (error) {
          void stop(error);
          throw error;
        }
      },
      cancel: stop,
    },
    { highWaterMark: 0 },
  );
}

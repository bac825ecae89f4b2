import type { Page } from "./entry.js";

/** Milliseconds after which those who wait for a render give up on it, and make their own. */
const PATIENCE = 10_000;

/**
 * How a render ended, for those who waited: with a page that suits the visits whose `vary` headers give `variant`,
 * with nothing that can be shared, or early, because its own client left.
 */
export type Outcome = { page: Page; vary: string[]; variant: string } | "unshared" | "abandoned";

/** The renders under way, which later requests for the same page wait for. */
export class Flights {
  private readonly open = new Map<string, Promise<Outcome>>();

  find(id: string): Promise<Outcome> | undefined {
    return this.open.get(id);
  }

  /** Announces a render, and gives the function that ends it. It can still be joined until its page is `saved`. */
  begin(id: string): (outcome: Outcome, saved?: Promise<void>) => void {
    let resolve: (outcome: Outcome) => void;
    const flight = new Promise<Outcome>((settle) => (resolve = settle));
    this.open.set(id, flight);
    const close = () => void (this.open.get(id) === flight && this.open.delete(id));
    const end = (outcome: Outcome, saved?: Promise<void>) => {
      clearTimeout(timer);
      if (saved) void saved.then(close, close);
      else close();
      resolve(outcome);
    };
    const timer = setTimeout(end, PATIENCE, "unshared").unref();
    return end;
  }
}

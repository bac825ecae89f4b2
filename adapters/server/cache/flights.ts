import type { Outcome } from "./lead.js";

/** Milliseconds after which those who wait for a render give up on it, and make their own. */
const PATIENCE = 10_000;

/** The renders under way, which later requests for the same page wait for. */
export class Flights {
  private readonly open = new Map<string, { outcome: Promise<Outcome>; deadline: number }>();

  /** Waits for a render, if there is one. */
  join(id: string): Promise<Outcome> | undefined {
    const flight = this.open.get(id);
    if (!flight) return undefined;
    return new Promise((resolve) => {
      const giveUp = () => {
        this.close(id, flight.outcome);
        resolve("unshared");
      };
      // Each request has its own timer, since workerd drops the timers of a request that has ended.
      const timer = setTimeout(giveUp, Math.max(0, flight.deadline - performance.now()));
      void flight.outcome.then(resolve).then(() => clearTimeout(timer));
    });
  }

  /** Announces a render, and gives the function that ends it. It can still be joined until its page is `saved`. */
  begin(id: string): (outcome: Outcome, saved?: Promise<void>) => void {
    let resolve: (outcome: Outcome) => void;
    const flight = new Promise<Outcome>((settle) => (resolve = settle));
    this.open.set(id, { outcome: flight, deadline: performance.now() + PATIENCE });
    const close = () => this.close(id, flight);
    return (outcome, saved) => {
      if (saved) void saved.then(close, close);
      else close();
      resolve(outcome);
    };
  }

  private close(id: string, outcome: Promise<Outcome>): void {
    if (this.open.get(id)?.outcome === outcome) this.open.delete(id);
  }
}

import { kindOf } from "../markup/errors.js";

/** The default life of what a cache holds, in milliseconds. */
export const DAY = 24 * 60 * 60 * 1000;

/** Refuses limits that would make a cache unbounded or useless. */
export function checkLimits(owner: string, limits: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(limits)) {
    if (Number.isSafeInteger(value) && Number(value) > 0) continue;
    const given = typeof value === "number" ? value : kindOf(value);
    throw new RangeError(`The ${name} option of ${owner} must be a whole number above 0, and not ${given}.`);
  }
}

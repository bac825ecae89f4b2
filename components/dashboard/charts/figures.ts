import { asDecimal } from "../values/decimal.js";

/** A value of a chart: the number that places it, and its exact digits. */
export interface Figure {
  number: number;
  decimal: string;
}

/** Nothing for a gap. */
export function figureOf(value: unknown): Figure | undefined {
  const decimal = asDecimal(value);
  return decimal !== undefined && Number.isFinite(Number(decimal)) ? { number: Number(decimal), decimal } : undefined;
}

/** Indexes of neighbouring points that are drawn as one. */
export type Bucket = number[];

/** One bucket for each position, in percent and in order, or with more positions than `most`, one for each stretch. */
export function bucketsOf(positions: readonly number[], most: number): Bucket[] {
  if (positions.length <= most) return positions.map((_, index) => [index]);
  const buckets: Bucket[] = [];
  positions.forEach((x, index) => (buckets[Math.min(Math.floor((x * most) / 100), most - 1)] ??= []).push(index));
  return buckets.filter(Boolean);
}

/** The indexes of the lowest and the highest value in a bucket, in their order. None if it has only gaps. */
export function peaksOf(bucket: Bucket, valueAt: (index: number) => number | undefined): number[] {
  const known = bucket.filter((index) => valueAt(index) !== undefined);
  if (known.length === 0) return [];
  const pick = (sign: number) =>
    known.reduce((best, index) =>
      sign * (valueAt(index) as number) > sign * (valueAt(best) as number) ? index : best,
    );
  return [...new Set([pick(-1), pick(1)])].sort((a, b) => a - b);
}

/** How deep elements may nest. Browsers flatten whatever lies deeper. */
export const MAX_DEPTH = 512;

/** How deep components, functions and wrappers may nest: two for each level of elements, which the stack can hold. */
export const MAX_HOPS = 2 * MAX_DEPTH;

/** An element and its list of children are a step each, and wrappers add more. */
export const MAX_COPY_DEPTH = 4 * MAX_DEPTH;

/** Bounds on the joined pieces that `Markup` remembers: the length of one, their number for one piece, and in all. */
export const MAX_JOINED_LENGTH = 200;
export const MAX_JOINS_EACH = 16;
export const MAX_JOINS = 4000;

export function tooDeep(owner: string): RangeError {
  return new RangeError(`${owner} is nested deeper than ${MAX_DEPTH} levels, or is inside itself.`);
}

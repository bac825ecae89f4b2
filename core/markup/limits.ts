/** How deep elements may nest. Browsers flatten whatever lies deeper. */
export const MAX_DEPTH = 512;

/** How deep components, functions and wrappers may nest: two for each level of elements, which the stack can hold. */
export const MAX_HOPS = 2 * MAX_DEPTH;

export function tooDeep(owner: string): RangeError {
  return new RangeError(`${owner} is nested deeper than ${MAX_DEPTH} levels, or is inside itself.`);
}

const MAX_REMEMBERED = 100;
const given = /* @__PURE__ */ new Set<string>();

/** Tells the programmer of a mistake that still gives a page. Each render would repeat it, so it is said once. */
export function warnOnce(message: string): void {
  if (given.has(message) || given.size >= MAX_REMEMBERED) return;
  given.add(message);
  console.warn(message);
}

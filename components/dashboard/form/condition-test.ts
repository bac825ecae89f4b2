// What the server and the script agree on about conditions.

/** The other field's name, the texts of which it must have one, and whether it is in the same row. */
export type Test = [key: string, texts: string[], isInRow: boolean];

/** Whether a control that has these texts meets a condition. "" is wanted of one that is empty. */
export function isMet(texts: readonly string[], wanted: readonly string[]): boolean {
  const given = texts.map((text) => text.trim()).filter(Boolean);
  return wanted.some((one) => (one === "" ? given.length === 0 : given.includes(one.trim())));
}

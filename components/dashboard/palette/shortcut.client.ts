/** The plain search box of a `lazy` palette. */
export const LAZY_BOX = ".bk-finder .bk-search > input";

/** Whether it is Ctrl+K or ⌘K, and no editor has taken that, to make a link. */
export function isShortcut(event: KeyboardEvent): boolean {
  // A keyboard without Latin letters has the key in the same place. The event of an autofill has no key.
  const isK = /^[ -~]$/.test(event.key) ? event.key.toLowerCase() === "k" : event.code === "KeyK";
  return isK && (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey && !event.defaultPrevented;
}

// Every browser has these, and jsdom, in which apps test their views, has not.

/** As `reportError` does: tells the window's listeners of an error, and logs it unless one of them deals with it. */
export function reportUncaught(error: unknown): void {
  if (typeof reportError === "function") return reportError(error);
  const message = error instanceof Error ? error.message : String(error);
  if (window.dispatchEvent(new ErrorEvent("error", { error, message, cancelable: true }))) console.error(error);
}

/** Enough of `CSS.escape` for a value between quotes. */
const escape = (text: string) =>
  text.replace(/["\\\n\r\f]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `);

/** Idiomorph calls `CSS.escape`. It is only lent, since other code takes a global `CSS` to be the whole of it. */
export function withCssEscape(work: () => unknown): void {
  if (typeof CSS !== "undefined") return void work();
  Object.assign(globalThis, { CSS: { escape } });
  try {
    work();
  } finally {
    Reflect.deleteProperty(globalThis, "CSS");
  }
}

const USE = /class=["']?([^"'>]*)|var\((--[\w-]+)|<(?:script|details|hr|legend|pre|tr)/g;

/** What a finished page uses, read from its markup, so that prepared and raw content count too. It errs towards more. */
export interface Usage {
  /** Its classes, the variables that its own styles read, and the few tags that the kit styles, as in `<hr`. */
  names: ReadonlySet<string>;
  /** A script of the app's could add anything. */
  hasScript: boolean;
}

export function usageOf(markup: readonly string[]): Usage {
  const lists = new Set<string>();
  for (const text of markup)
    for (const [found, classes, variable] of text.matchAll(USE)) lists.add(classes ?? variable ?? found);
  const names = new Set([...lists].join(" ").split(/\s+/));
  return { names, hasScript: names.has("<script") };
}

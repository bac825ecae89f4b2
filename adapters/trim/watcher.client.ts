// Fetches a full stylesheet once a class arrives that the trimmed one lacks, from a script, a fragment or a stream.

/** For each trimmed stylesheet: its path, that of the full one, and what it lacks. They are put in when it is trimmed. */
declare const SHEETS: [trimmed: string, full: string, pattern: string, except: string][];

const sheets = SHEETS.map(([trimmed, full, pattern, except]) => ({
  trimmed,
  full,
  pattern: new RegExp(pattern),
  seen: new Set(except.split(" ")),
  isWhole: false,
}));

function check({ classList }: Element): void {
  for (const sheet of sheets) {
    for (const name of classList) {
      if (sheet.seen.has(name) || !sheet.pattern.test(name)) continue;
      const link = document.querySelector<HTMLLinkElement>(`link[href$="/${sheet.trimmed}"]`);
      if (!link) continue;
      sheet.seen.add(name);
      console.warn(`"${name}" is not in the trimmed stylesheet, so the page gets the full one. Add it to \`keep\`.`);
      if (sheet.isWhole) continue;
      sheet.isWhole = true;
      // Straight after it, so that the page stays styled, and later stylesheets still win.
      link.after(Object.assign(link.cloneNode(), { href: link.href.replace(sheet.trimmed, sheet.full) }));
    }
  }
}

function checkAll(node: Node): void {
  if (node instanceof Element) [node, ...node.querySelectorAll("[class]")].forEach(check);
}

new MutationObserver((changes) => {
  for (const { type, target, addedNodes } of changes) {
    if (type === "attributes") check(target as Element);
    else addedNodes.forEach(checkAll);
  }
}).observe(document, { subtree: true, childList: true, attributeFilter: ["class"] });

checkAll(document.documentElement);

export {};

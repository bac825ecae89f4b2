/** Gives an element the classes and attributes of a story's `html` or `body`. Returns a function that undoes it. */
export function copyRoot(source: Element, target: Element): () => void {
  const classes = [...source.classList].filter((name) => !target.classList.contains(name));
  const attributes = [...source.attributes].filter(({ name }) => name !== "class");
  const before = attributes.map(({ name }) => [name, target.getAttribute(name)] as const);
  target.classList.add(...classes);
  for (const { name, value } of attributes) target.setAttribute(name, value);
  return () => {
    target.classList.remove(...classes);
    for (const [name, value] of before) {
      if (value === null) target.removeAttribute(name);
      else target.setAttribute(name, value);
    }
  };
}

/** Gives the preview's `html` and `body` what the story's page has on them. Returns a function that undoes it. */
export function copyRoots(page: Document, toolbarTheme: string): () => void {
  const { dataset } = document.documentElement;
  // A page that follows the system has no theme to copy.
  delete dataset.theme;
  const undo = [copyRoot(page.documentElement, document.documentElement), copyRoot(page.body, document.body)];
  return () => {
    for (const step of undo) step();
    dataset.theme = toolbarTheme;
  };
}

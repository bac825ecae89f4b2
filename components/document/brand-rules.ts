/**
 * The CSS for two lists such as `link-h:233deg;link-s:90%`: Bulma's variables, and those that differ in the dark theme.
 * The browser calls this with text from attributes, so it keeps nothing that could be more than a variable's number.
 */
export function brandRules(light: string, dark: string): string {
  const block = (list: string) =>
    `{${
      list
        .match(/[\w-]+:[\w.,%]+/g)
        ?.map((entry) => `--bulma-${entry}`)
        .join(";") ?? ""
    }}`;
  // Bulma declares its own colours again wherever a theme starts.
  const lightParts = "[data-theme=light],.theme-light";
  return (
    `:root,${lightParts}${block(light)}[data-theme=dark],.theme-dark${block(dark)}` +
    `@media(prefers-color-scheme:dark){:root:not(${lightParts})${block(dark)}}`
  );
}

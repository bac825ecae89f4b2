// Reads an app's files for what they name. It parses nothing, so it suits any language, and errs towards more.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { KIT_CLASSES } from "./kit-classes.generated.js";

const SOURCE = /\.([cm]?[jt]sx?|html?|p?css|s[ac]ss|less|styl|svg|json|mdx?|vue|svelte|astro|ejs|hbs|njk|pug|liquid)$/i;

/** What a word can turn into: through `is` and `has`, or as a component passes a modifier on. */
const PREFIXES = ["", "is-", "has-", "are-", "has-text-", "has-navbar-", "has-spaced-navbar-"];

const classesFor = (word: string) => PREFIXES.map((prefix) => prefix + word);

/** A file that is named counts whatever it ends in. `except` is a folder to pass over. */
export function filesIn(path: string, except: string | undefined): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { withFileTypes: true }).flatMap((entry) => {
    const inner = join(path, entry.name);
    if (/^(\.|node_modules$|package(-lock)?\.json$)/.test(entry.name) || inner === except) return [];
    if (entry.isDirectory()) return filesIn(inner, except);
    return SOURCE.test(entry.name) && statSync(inner, { throwIfNoEntry: false })?.isFile() ? inner : [];
  });
}

/** The classes that an export of the kit can write, if the word is one. */
export function classesOfExport(word: string): string[] {
  return Object.hasOwn(KIT_CLASSES, word) ? (KIT_CLASSES[word] as string).split(" ") : [];
}

/** Names are ASCII, so without its zero bytes a file reads the same in any encoding. */
export const textOf = (file: string) => readFileSync(file, "latin1").replaceAll("\0", "");

/** What looks like a modifier or an icon's class, whether it is one or not. */
export const speltClasses = (text: string) => text.match(/(?<![\w-])(is|has|are|fa)-[\w-]+/g) ?? [];

/** Every class, icon and variable that a text may come to use. */
export function namesIn(text: string): string[] {
  const all = (pattern: RegExp, within = text) => [...new Set(within.match(pattern))];
  // Within one line, so that an apostrophe in a comment upsets no more than that.
  const quoted = all(/"[^"\n]*"|'[^'\n]*'|`[^`\n]*`/g).join(" ");
  const words = all(/[a-z\d][\w.-]*/g, quoted).flatMap((word) => [word, ...word.split(".")]);
  const shades = ["light", "dark"].filter((shade) => words.includes(shade));
  return [
    ...all(/[A-Za-z]\w*/g).flatMap(classesOfExport),
    ...words.flatMap((word) => [...classesFor(word), ...shades.map((shade) => `has-text-${word}-${shade}`)]),
    ...all(/(?<=["'`])[a-z\d-]+(?=["'`])/g).map((name) => `fa-${name}`),
    ...(words.includes("file") ? classesOfExport("FileInput") : []),
    ...speltClasses(text),
    ...all(/--bulma-[\w-]+/g),
  ];
}

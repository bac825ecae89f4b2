import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** The pages of the manual, by their paths in the package. */
export const PAGES = [
  "README.md",
  "CHANGELOG.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** Each `ts` or `tsx` block of the manual, with the lines that its comments say it prints. One with no comment is `undefined`. */
export const SAMPLES = PAGES.flatMap((page) =>
  [...readFileSync(page, "utf8").matchAll(/^```(tsx?)( no-run)?\n(.*?)^```/gms)].map(
    ([, type, noRun, code], index) => ({
      name: `${page} ${index + 1}`,
      file: `${page.replace(/\W/g, "-")}-${index + 1}.${type}`,
      runs: !noRun && !/^declare /m.test(code),
      prints: [...code.matchAll(/^ *console\.log\((?:[^\n]*|.*?^ *)\);(?: \/\/ ([^\n]*))?$/gms)].map(
        ([, text]) => text,
      ),
      // What the manual says to set in tsconfig.json.
      code: type === "tsx" && !code.includes("@jsxImportSource") ? `/** @jsxImportSource bulmakit */\n${code}` : code,
    }),
  ),
);

/** The manual's links to its own pages and files, in the package at `root`. */
export function linksIn(root) {
  return PAGES.flatMap((page) =>
    [...readFileSync(join(root, page), "utf8").matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].map(
      ([, path, anchor]) => ({ path: path ? join(dirname(page), path) : page, anchor }),
    ),
  );
}

/** Those that lead to no file, or to no heading. */
export function deadLinks(root) {
  const hasHeading = (path, anchor) =>
    new RegExp(`^#+ ${anchor.replaceAll("-", ".")}$`, "im").test(readFileSync(join(root, path), "utf8"));
  return linksIn(root).filter(
    ({ path, anchor }) => !existsSync(join(root, path)) || (anchor && !hasHeading(path, anchor)),
  );
}

import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { inject } from "vitest";

/** One of each kind: plain, with a script, with a form, with a table, a chart, live, and a whole page. */
const SAMPLE =
  /\/(elements\/button|components\/modal|dashboard\/(form|data-table|bar-chart)|browser\/live|pages\/record)\./;

/** The paths of the stories files: all, or those that match the pattern in `STORIES`. */
export const storyFiles = readdirSync("stories", { recursive: true })
  .map((path) => `stories/${path.replaceAll("\\", "/")}`)
  .filter((path) => /\.stories\.tsx?$/.test(path) && new RegExp(process.env.STORIES ?? "").test(path))
  .sort();

/** Those that the slow sweeps cover: a sample in `npm test`, and all in `npm run test:full` or where `STORIES` is set. */
export const sweptFiles =
  inject("sweepsAllStories") || process.env.STORIES ? storyFiles : storyFiles.filter((path) => SAMPLE.test(path));

/** Each file's path with its exports. */
export function loadStories(files = storyFiles) {
  return Promise.all(files.map(async (file) => [file, await import(resolve(file))]));
}

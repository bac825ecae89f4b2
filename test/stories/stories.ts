import { readdirSync } from "node:fs";
import { resolve } from "node:path";

/** The paths of the stories files: all, or those that hold the text in `STORIES`. */
export const storyFiles = readdirSync("stories", { recursive: true })
  .map((path) => `stories/${path.replaceAll("\\", "/")}`)
  .filter((path) => path.endsWith(".stories.ts") && path.includes(process.env.STORIES ?? ""))
  .sort();

/** Each file's path with its exports. */
export function loadStories() {
  return Promise.all(storyFiles.map(async (file) => [file, await import(resolve(file))]));
}

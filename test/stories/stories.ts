import { readdirSync } from "node:fs";

/** The paths of the stories files: all, or those that hold the text in `STORIES`. */
export const storyFiles = readdirSync("stories", { recursive: true })
  .map((path) => `stories/${path.replaceAll("\\", "/")}`)
  .filter((path) => path.endsWith(".stories.ts") && path.includes(process.env.STORIES ?? ""))
  .sort();

import { readFileSync } from "node:fs";
import * as kit from "bulmakit";
import { expect, it } from "vitest";
import { storyFiles } from "./stories.js";

it.skipIf(process.env.STORIES)("every exported component is shown in a story", () => {
  const code = storyFiles.map((file) => readFileSync(file, "utf8")).join("\n");
  const components = Object.keys(kit).filter(
    (name) => /^[A-Z]/.test(name) && typeof kit[name] === "function" && name !== "Element",
  );
  expect(components.length).toBeGreaterThan(0);
  expect(components.filter((name) => !new RegExp(`\\b${name}\\(`).test(code))).toEqual([]);
});

import { readFileSync } from "node:fs";
import * as main from "bulmakit";
import * as browser from "bulmakit/browser";
import * as dashboard from "bulmakit/dashboard";
import { expect, it } from "vitest";
import { storyFiles } from "./stories.js";

const kit = { ...main, ...browser, ...dashboard };
// `Element` is a class. The others only name files, and a story has no server to give them any.
const NOT_COMPONENTS = ["Element", "CssPath", "LocalAssets", "Script", "Stylesheet"];

it.skipIf(process.env.STORIES)("every exported component is shown in a story", () => {
  const code = storyFiles.map((file) => readFileSync(file, "utf8")).join("\n");
  const components = Object.keys(kit).filter(
    (name) => /^[A-Z]/.test(name) && typeof kit[name] === "function" && !NOT_COMPONENTS.includes(name),
  );
  expect(components.length).toBeGreaterThan(0);
  expect(components.filter((name) => !new RegExp(`\\b${name}\\(`).test(code))).toEqual([]);
});

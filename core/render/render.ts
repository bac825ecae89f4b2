import { Tag } from "../markup/tag-name.js";
import { type Content, flattenContent } from "../tree/items.js";
import type { Job } from "./job.js";
import { Output, XML } from "./output.js";
import { type Part, Printer } from "./printer.js";
import { type RenderOptions, Scope } from "./scope.js";
import { writeChildren } from "./write-content.js";

const ROOT = /* @__PURE__ */ new Tag("", "render()");

/** Walks a tree as far as it can without waiting. */
export function walk(content: Content, options: RenderOptions, job: Job | null): Part[] {
  const out = new Output(options.xml ? XML : 0);
  out.pretty = options.pretty === true;
  out.job = job;
  writeChildren(out, flattenContent(content, ROOT.label), new Scope(options), ROOT);
  return out.finish();
}

/** Renders content to a string. For promises and async iterables, use `renderAsync` or `renderStream`. */
export function render(content: Content, options: RenderOptions = {}): string {
  return new Printer(options).run(walk(content, options, null));
}

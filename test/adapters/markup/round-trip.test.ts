import { readFileSync } from "node:fs";
import { render } from "bulmakit";
import { convert } from "bulmakit/markup";
import fc from "fast-check";
import { expect, it, onTestFinished } from "vitest";
import { useBrowser } from "../../support/browser.js";
import { listen } from "../../support/listen.js";
import { read } from "../../support/dom.js";
import { arbitraryMarkup, sampleMarkup } from "./arbitrary-markup.js";
import { runModule } from "./run-module.js";

const ADDED = /^(aria-|data-bk-|(role|id|for|tabindex|scope|popover|popovertarget|command|commandfor)$)/;

/** Elements and words. Of the attributes that the kit may add, only those that `like` has are kept. */
function outline(nodes, like = nodes) {
  const elements = like.filter((node) => node.tag);
  const parts = [""];
  for (const node of nodes) {
    if (typeof node === "string") parts[parts.length - 1] += node.replace(/[ \n]/g, "");
    else if (node.tag) {
      const model = elements.shift() ?? node;
      const attributes = Object.entries(node.attributes)
        .filter(([name]) => Object.hasOwn(model.attributes, name) || !ADDED.test(name))
        .map(([name, value]) => [name, name === "class" ? [...new Set(value.split(" "))].sort() : value]);
      parts.push([node.tag, attributes.sort(), outline(node.children, model.children)], "");
    }
  }
  return parts;
}

it("any markup comes back with its elements, classes, attributes and text", () => {
  fc.assert(
    fc.property(arbitraryMarkup, (inside) => {
      const markup = `<form>${inside}</form>`;
      const warnings = [];
      const code = convert(markup, { onWarning: (message) => warnings.push(message) });
      expect(outline(read(render(runModule(code))), read(markup))).toEqual(outline(read(markup)));
      expect(warnings.join()).not.toContain("differs");
    }),
    { seed: 8, numRuns: Number(process.env.RUNS ?? 400) },
  );
});

const BULMA = readFileSync("node_modules/bulma/css/bulma.min.css", "utf8");
const browser = useBrowser();

it.each([375, 1280])("every word stays where it was in a browser %i pixels wide", async (width) => {
  const samples = sampleMarkup(Number(process.env.RUNS ?? 300));
  // A comment cuts text in two, and the widths of the pieces are rounded apart.
  const pairs = samples.map((markup) => [
    markup.replaceAll("<!-- note -->", ""),
    render(runModule(convert(markup, { onWarning() {} }))),
  ]);
  const server = await listen((_, response) =>
    response.writeHead(200, { "content-type": "text/html" }).end(`<!doctype html><style>${BULMA}</style><main></main>`),
  );
  onTestFinished(server.close);
  const page = await browser.visit(server.origin, { viewport: { width, height: 800 } });
  const moved = await page.evaluate((pairs) => {
    const main = document.querySelector("main");
    const places = (markup) => {
      main.innerHTML = markup;
      // A popover needs the kit's stylesheet, and an address would be fetched.
      for (const element of main.querySelectorAll("[popover], img"))
        ["popover", "src"].forEach((name) => element.removeAttribute(name));
      const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
      const range = document.createRange();
      const found = [];
      while (walker.nextNode()) {
        for (const { index } of walker.currentNode.data.matchAll(/[a-z]/g)) {
          range.setStart(walker.currentNode, index);
          range.setEnd(walker.currentNode, index + 1);
          const { x, y } = range.getBoundingClientRect();
          found.push(x, y);
        }
      }
      return found;
    };
    return pairs.filter(([before, after]) => {
      const [was, now] = [places(before), places(after)];
      return was.length !== now.length || was.some((value, index) => Math.abs(value - now[index]) > 1);
    });
  }, pairs);
  expect(moved.sort((a, b) => a[0].length - b[0].length).slice(0, 8)).toEqual([]);
});

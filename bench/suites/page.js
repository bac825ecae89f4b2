import assert from "node:assert/strict";
import { parseFragment } from "parse5";
import { render as renderPreact } from "preact-render-to-string";
import { renderToStaticMarkup } from "react-dom/server";
import { loadJsx } from "../jsx.js";
import { race, report } from "../measure.js";
import { fromComponents, fromTags, fromTemplate } from "../pages/bulmakit.js";
import { pageData } from "../pages/data.js";
import { page } from "../pages/literal.js";

/** The DOM, whatever the order of attributes and classes. */
function dom(node) {
  if (node.value !== undefined) return node.value;
  const attributes = (node.attrs ?? []).map(({ name, value }) => [
    name,
    name === "class" ? value.split(" ").sort().join(" ") : value,
  ]);
  return [
    node.nodeName,
    Object.fromEntries(attributes.filter(([name, value]) => name !== "class" || value)),
    node.childNodes.map(dom),
  ];
}

const data = pageData();
const [kita, hono, preact, react] = await Promise.all(
  ["@kitajs/html", "hono/jsx", "preact", "react"].map((library) => loadJsx("page.jsx", library)),
);
const bestax = await loadJsx("bestax.jsx", "react");

const peers = {
  "@kitajs/html": () => kita.Page(data),
  "hono/jsx": () => hono.Page(data).toString(),
  "preact-render-to-string": () => renderPreact(preact.Page(data)),
  "react-dom/server": () => renderToStaticMarkup(react.Page(data)),
};
const contenders = {
  literal: () => page(data),
  template: () => fromTemplate(data),
  tags: () => fromTags(data),
  components: () => fromComponents(data),
  ...peers,
  "bestax-bulma": () => renderToStaticMarkup(bestax.Page(data)),
};

const expected = dom(parseFragment(page(data)));
for (const [name, work] of Object.entries(contenders))
  assert.deepEqual(dom(parseFragment(String(work()))), expected, `${name} gives another DOM`);

const { time, ratio } = race(contenders, 121);
console.log(`The admin page, in times the literal's ${time("literal").toFixed(0)} µs`);
for (const name of Object.keys(contenders)) report(name, ratio(name, "literal"));

const fastest = Object.keys(peers).toSorted((a, b) => time(a) - time(b))[0];
console.log("Targets");
report(`tags, speed over ${fastest}`, ratio(fastest, "tags"), { atLeast: 1.25 });
report(`template, speed over ${fastest}`, ratio(fastest, "template"), { atLeast: 2 });
report("template, time over the literal", ratio("template", "literal"), { atMost: 1.25 });
report("components, time over tags", ratio("components", "tags"), { atMost: 1.5 });
report("components, speed over bestax-bulma", ratio("bestax-bulma", "components"), { atLeast: 10 });

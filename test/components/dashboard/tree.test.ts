import { createContext, Field, Menu, MenuLink, provide, render } from "bulmakit";
import { Tree } from "bulmakit/dashboard";
import fc from "fast-check";
import { expect, it } from "vitest";
import { findAll, textOf } from "../../support/dom.js";

const link = (href, ...children) => ({ label: href, href, children });
const choice = (value, ...children) => ({ label: `${value}`, value, children });
const having = (html, tag, name) => findAll(html, tag).filter(({ attributes }) => name in attributes);
const opened = (html) => findAll(html, "details").map(({ attributes }) => "open" in attributes);
const checked = (html) => having(html, "input", "checked").map(({ attributes }) => attributes.value);

const pages = [
  { label: "Guides", children: [link("/g/install"), link("/g/servers", link("/g/servers/hono"))] },
  { label: "Reference", children: [link("/r")] },
];

it.each([
  ["/g/servers/hono?x=1", ["/g/servers/hono"], [true, true, false]],
  ["/g/servers", ["/g/servers"], [true, true, false]],
  ["/g/install", ["/g/install"], [true, false, false]],
  ["/r/7/edit", ["/r"], [false, false, true]],
  ["/elsewhere", [], [false, false, false]],
  [undefined, [], [false, false, false]],
])("at %s it marks %j and is open down to that, prepared or not", (url, current, open) => {
  const prepared = Tree(pages).prepare();
  render(prepared, { url: "/r" });
  const html = render(prepared, { url });
  expect([having(html, "a", "aria-current").map(textOf), opened(html)]).toEqual([current, open]);
  expect(render(Tree(pages), { url })).toBe(html);
});

it("opens the one branch whose link a menu would mark", () => {
  const address = fc
    .tuple(fc.array(fc.constantFrom("a", "b", "é", '">1</a>'), { maxLength: 3 }), fc.constantFrom("", "?x=1", "/"))
    .map(([path, end]) => `/${path.join("/")}${end}`);
  const law = fc.property(fc.array(address, { minLength: 1, maxLength: 6 }), address, (hrefs, url) => {
    const menu = render(Menu(hrefs.map((href) => MenuLink(href, "x"))), { url });
    const tree = render(Tree(hrefs.map((href) => ({ label: "x", children: [link(href)] }))), { url });
    expect(opened(tree)).toEqual(findAll(menu, "a").map(({ attributes }) => "aria-current" in attributes));
  });
  fc.assert(law, { seed: 1, numRuns: 100 });
});

const topics = [choice(0, choice(1), choice(2, choice(3))), choice(4, choice(5n))];

it.each([
  [{ value: "3" }, "radio", ["3"], [true, true, false]],
  [{ value: 0 }, "radio", ["0"], [true, false, false]],
  [{ value: [1, 5], multiple: true }, "checkbox", ["1", "5"], [true, false, true]],
  [{}, "radio", [], [false, false, false]],
])("with %j it has each %s, and is open down to those chosen", (options, type, values, open) => {
  const html = render(Tree(topics, { name: "topic" }, options));
  const kinds = new Set(findAll(html, "input").map(({ attributes }) => `${attributes.type} ${attributes.name}`));
  expect([[...kinds], checked(html), opened(html)]).toEqual([[`${type} topic`], values, open]);
});

it("follows a value that each render gives, when prepared", () => {
  const Topic = createContext(undefined);
  const tree = Tree(topics, { name: "topic", value: (scope) => scope.get(Topic) }).prepare();
  const seen = [3, 5].map((topic) => render(provide(Topic, topic, tree))).map((html) => [checked(html), opened(html)]);
  expect(seen).toEqual([
    [["3"], [true, true, false]],
    [["5"], [false, false, true]],
  ]);
});

it("is named by its field, and requires one radio button but not every checkbox", () => {
  const html = render(Field("Topic", Tree(topics, { name: "topic", required: true })));
  expect(findAll(html, ".bk-tree")[0].attributes["aria-labelledby"]).toBe(findAll(html, ".label")[0].attributes.id);
  expect(having(html, "input", "required")).toHaveLength(6);
  expect(having(render(Tree(topics, { name: "t", required: true, multiple: true })), "input", "required")).toEqual([]);
});

it("keeps a label as text, and never takes one for attributes", () => {
  expect(textOf(findAll(render(Tree([{ label: "<b>" }])), "li")[0])).toBe("<b>");
  expect(() => render(Tree([{ label: JSON.parse('{ "title": "x" }') }]))).toThrow(TypeError);
});

it("names its mistakes", () => {
  const loop = { label: "Loop", children: [] };
  loop.children.push(loop);
  expect(() => Tree([loop])).toThrow("Tree() has more than 50 levels. Is a node among its own children?");
  for (const nodes of [MenuLink("/", "Home"), ["Home"], [{ name: "Home" }], [null]])
    expect(() => Tree(nodes)).toThrow("Tree() takes a list of nodes");
  expect(() => render(Tree(topics))).toThrow("Tree() needs a `name`");
});

it("renders as deep a tree as it takes", () => {
  const deep = Array.from({ length: 49 }).reduce((node) => ({ label: "x", children: [node] }), link("/deep"));
  expect(opened(render(Tree([deep]), { url: "/deep" }))).toEqual(Array(49).fill(true));
});

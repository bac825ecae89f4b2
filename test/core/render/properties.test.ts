import {
  comment,
  createContext,
  el,
  errorBoundary,
  fragment,
  provide,
  render,
  renderAsync,
  renderStream,
  template,
  withId,
} from "bulmakit";
import fc from "fast-check";
import { expect, it } from "vitest";
import { streamText } from "../../support/async.js";
import { read } from "../../support/dom.js";

const RUNS = { seed: 20, numRuns: 300 };
const AWKWARD = [
  "<",
  ">",
  "&",
  '"',
  "'",
  "&amp;",
  "&#60;",
  "</div>",
  "</textarea>",
  "<!--",
  "-->",
  "]]>",
  "\n",
  "\r",
  "\r\n",
  "\t",
  " ",
  "\u00a0",
  "\u2028",
  "😀",
  "é",
  "\\",
  "`",
  "=",
  "$&",
  "a",
];

const words = fc.array(fc.constantFrom(...AWKWARD), { maxLength: 5 }).map((list) => list.join(""));
const attributes = fc.dictionary(fc.constantFrom("id", "title", "data-x", "aria-label", "hx-get"), words, {
  maxKeys: 3,
  noNullPrototype: true,
});
// Each node of a model says how it is to be given, so that every route is tried at every depth.
const route = fc.constantFrom(
  "direct",
  "direct",
  "list",
  "fragment",
  "function",
  "context",
  "boundary",
  "id",
  "prepared",
  "template",
  "promise",
  "iterable",
);
const { model } = fc.letrec((tie) => ({
  text: fc.record({ route, text: words }),
  model: fc.oneof(
    { maxDepth: 4 },
    tie("text"),
    fc.record({
      route,
      tag: fc.constantFrom("textarea", "title"),
      attributes,
      children: fc.array(fc.record({ route: route.filter((name) => name !== "id"), text: words }), { maxLength: 3 }),
    }),
    fc.record({ route, tag: fc.constantFrom("br", "input"), attributes, children: fc.constant([]) }),
    {
      weight: 4,
      arbitrary: fc.record({
        route,
        tag: fc.constantFrom("div", "span", "section", "pre", "x-y"),
        attributes,
        children: fc.array(tie("model"), { maxLength: 4 }),
      }),
    },
  ),
}));

const Given = createContext(null);
const later = (value, steps) => (steps > 0 ? Promise.resolve().then(() => later(value, steps - 1)) : value);

/** Builds a model. `waits` makes promises and iterables real, and has them finish out of order. */
function build(model, waits = false) {
  const inner = () =>
    model.tag
      ? el(
          model.tag,
          model.attributes,
          model.children.map((child) => build(child, waits)),
        )
      : model.text;
  const steps = JSON.stringify(model).length % 7;
  switch (model.route) {
    case "list":
      return [[inner()]];
    case "fragment":
      return fragment(inner());
    case "function":
      return inner;
    case "context":
      return provide(Given, inner(), (scope) => scope.get(Given));
    case "boundary":
      return errorBoundary("failed", inner());
    case "id":
      return withId((id) => [el("i", { id }), inner(), el("i", { "data-for": id })]);
    case "prepared":
      return fragment(inner()).prepare();
    case "template":
      return template((bind) => bind((data) => data))(inner());
    case "promise":
      return waits ? async () => later(inner(), steps) : inner();
    case "iterable":
      return waits
        ? async function* () {
            yield later(inner(), steps);
          }
        : inner();
    default:
      return inner();
  }
}

/** The tree that a model means, with generated ids counted in page order. */
function meant(models, ids = { count: 0 }) {
  const nodes = [];
  const add = (node) =>
    typeof node === "string" && typeof nodes.at(-1) === "string"
      ? (nodes[nodes.length - 1] += node)
      : node && nodes.push(node);
  for (const { route, text, tag, attributes, children } of models) {
    const id = route === "id" && `bk-${++ids.count}`;
    if (id) add({ tag: "i", attributes: { id }, children: [] });
    add(tag ? { tag, attributes, children: meant(children, ids) } : text);
    if (id) add({ tag: "i", attributes: { "data-for": id }, children: [] });
  }
  return nodes;
}

const page = (model, waits) => el("div", build(model, waits));

it("a parser reads back the tree that was meant", () => {
  fc.assert(
    fc.property(model, (model) => {
      expect(read(render(page(model)))[0].children).toEqual(meant([model]));
    }),
    RUNS,
  );
});

it("prepared, async and streamed output equal plain output", async () => {
  await fc.assert(
    fc.asyncProperty(model, fc.boolean(), async (model, xml) => {
      const plain = render(page(model), { xml });
      expect(render(page(model).prepare(), { xml })).toBe(plain);
      expect(await renderAsync(page(model, true), { xml })).toBe(plain);
      expect(await renderAsync(page(model, true).prepare(), { xml })).toBe(plain);
      expect(await streamText(renderStream(page(model, true), { xml }))).toBe(plain);
    }),
    RUNS,
  );
});

it("rendering twice gives the same bytes, and a clone is independent", () => {
  const scribble = (node) => {
    node.children?.forEach(scribble);
    node.with?.({ class: "changed", id: "changed", style: { top: 0 } });
    node.children?.splice(0, 1);
  };
  fc.assert(
    fc.property(model, (model) => {
      const original = page(model);
      const html = render(original);
      const [copy, prepared] = [original.clone(), original.prepare()];
      expect([render(original), render(copy)]).toEqual([html, html]);
      scribble(copy);
      expect(render(original)).toBe(html);
      scribble(original);
      expect(render(prepared)).toBe(html);
    }),
    RUNS,
  );
});

it("pretty only adds white space, between tags", () => {
  fc.assert(
    fc.property(model, (model) => {
      const tight = (html) => html.replace(/>\n *</g, "><");
      expect(tight(render(page(model), { pretty: true }))).toBe(tight(render(page(model))));
    }),
    RUNS,
  );
});

it("no text ends a comment", () => {
  fc.assert(
    fc.property(words, fc.constantFrom("", "-", "--", "--!"), (text, dashes) => {
      expect(read(render([comment(dashes + text + dashes), "x"]))).toEqual([{ comment: expect.any(String) }, "x"]);
    }),
    RUNS,
  );
});

it("a URL passes exactly when the URL standard gives it a safe scheme", () => {
  const url = fc
    .array(fc.constantFrom("java", "script", "http", "s", "data", ":", "/", "\t", "\n", " ", "\x01", "#", "?", "x"), {
      maxLength: 7,
    })
    .map((list) => list.join(""));
  fc.assert(
    fc.property(
      url.filter((href) => URL.canParse(href, "https://example.com")),
      (href) => {
        const safe = /^https?:$/.test(new URL(href, "https://example.com").protocol);
        expect(read(render(el("a", { href })))[0].attributes.href).toBe(safe ? href : "about:invalid");
      },
    ),
    { ...RUNS, numRuns: 3000 },
  );
});

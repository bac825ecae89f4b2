// Each page is written twice as source, in JSX and in calls, and both go through a real compiler.
import * as main from "bulmakit";
import * as dashboard from "bulmakit/dashboard";
import * as html from "bulmakit/html";
import * as runtime from "bulmakit/jsx-runtime";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { expect, it } from "vitest";

const kit = { ...html, ...main, ...dashboard };
const code = (value) => JSON.stringify(value);
const text = fc.oneof(
  fc.string({ unit: "grapheme", maxLength: 6 }),
  fc.constantFrom("<b>&amp;", '" x="', " ", "javascript:a"),
);
const address = fc.constantFrom("/a", "/a/b", "javascript:a");
const level = fc.integer({ min: 1, max: 6 });

/** Each tag, with the props that a call takes first, and whether those are a spec. */
const TAGS = [
  ..."div p a li ul td span section Box Button Card CardHeader Columns Column Field Menu Tabs Table Tag Modal Shell"
    .split(" ")
    .map((name) => [name, {}]),
  ["Title", { size: level }],
  ["MenuLink", { href: address }],
  ["TabPanel", { label: text }],
  ["Icon", { name: fc.constantFrom("check", "github") }],
  ["Progress", { value: level, max: level }],
  ["Pagination", { page: level, pageCount: level, linkTo: fc.constant(String) }],
  ["Badge", { count: level }],
  ["Popover", { label: text }],
  ["Stat", { label: text, value: level }, true],
  [
    "DataTable",
    {
      label: text,
      rows: fc.array(fc.record({ a: text }), { maxLength: 2 }),
      columns: fc.constant([{ key: "a", label: "A" }]),
    },
    true,
  ],
];

const names = (...all) =>
  fc.oneof(fc.constantFrom(...all), fc.array(fc.constantFrom(false, null, ...all), { maxLength: 3 }));
const prop = fc.oneof(
  fc.tuple(fc.constantFrom("class", "data-a", "aria-label", "lang"), fc.oneof(text, fc.boolean(), fc.constant(null))),
  fc.tuple(fc.constant("style"), fc.record({ color: text })),
  fc.tuple(fc.constant("is"), names("link", "danger", "small", "large")),
  fc.tuple(fc.constant("has"), names("text-right", "text-centered")),
  fc.tuple(fc.constant("with"), fc.constantFrom('spacing("mt-4")', 'scopedCss("order: 1")')),
);

const source = (value) => (value === String ? "String" : code(value));
const propInJsx = ([name, value]) => `${name}={${name === "with" ? value : source(value)}}`;

function propInCall([name, value]) {
  if (name === "with") return value;
  return name === "is" || name === "has" ? `${name}(...${code([value].flat())})` : code({ [name]: value });
}

/** Between a component's tags, text and the values in it are one item. */
function callsFor(tag, children) {
  const calls = [];
  let open = -1;
  for (const { call, isText, isEmpty } of children) {
    if (isText && open >= 0) calls.splice(open, Infinity, `"" + ${calls[open]} + ${call}`);
    else {
      if (!isEmpty) open = isText && /^[A-Z]/.test(tag) ? calls.length : -1;
      calls.push(call);
    }
  }
  return calls;
}

function written([tag, first, isSpec], props, children) {
  const leading = isSpec ? [code(first)] : Object.values(first).map(source);
  const attributes = [...Object.entries(first), ...props].map(propInJsx).join(" ");
  return {
    jsx: `<${tag} ${attributes}>${children.map(({ jsx }) => `{${jsx}}`).join("")}</${tag}>`,
    call: `${tag}(${[...leading, ...props.map(propInCall), ...callsFor(tag, children)].join(", ")})`,
  };
}

const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      fc.oneof(...TAGS.map(([tag, first, isSpec]) => fc.record(first).map((values) => [tag, values, isSpec]))),
      fc.uniqueArray(prop, { maxLength: 3, selector: ([name]) => name }),
      fc.array(tie("child"), { maxLength: 3 }),
    )
    .map((parts) => written(...parts)),
  child: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(text, fc.integer(), fc.constantFrom(null, true, false)).map((value) => ({
      jsx: code(value),
      call: code(value),
      isText: /string|number/.test(typeof value),
      isEmpty: !/string|number/.test(typeof value),
    })),
    { weight: 3, arbitrary: tie("element") },
    fc
      .tuple(tie("child"), tie("child"))
      .map(([a, b]) => ({ jsx: `[${a.jsx}, ${b.jsx}]`, call: `[${a.call}, ${b.call}]` })),
    tie("child").map(({ jsx, call }) => ({ jsx: `<>{${jsx}}</>`, call: `fragment(${call})` })),
    tie("child").map(({ jsx, call }) => ({ jsx: `() => (${jsx})`, call: `() => (${call})` })),
  ),
}));

function run(expression) {
  const options = { loader: "jsx", jsx: "automatic", jsxImportSource: "bulmakit", format: "cjs" };
  const compiled = transformSync(`done(${expression})`, options).code;
  let result;
  new Function("require", "done", "kit", `with (kit) { ${compiled} }`)(
    () => runtime,
    (node) => (result = node),
    kit,
  );
  return result;
}

it("JSX and calls give the same page, also when cloned or prepared", () => {
  const page = (node) => main.render(main.Document(main.LocalAssets("/"), node), { url: "/a" });
  fc.assert(
    fc.property(element, ({ jsx, call }) => {
      const [fromJsx, fromCalls] = run(`[${jsx}, ${call}]`);
      const expected = page(fromCalls);
      expect([page(fromJsx), page(fromJsx.clone()), page(fromJsx.prepare())]).toEqual([expected, expected, expected]);
    }),
    { seed: 27, numRuns: 300 },
  );
});

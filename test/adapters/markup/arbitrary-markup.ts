import fc from "fast-check";

const ROLES = `box button buttons card card-content card-header card-header-title card-footer card-footer-item checkbox
  column columns container content control delete dropdown dropdown-menu dropdown-trigger dropdown-item field field-body
  field-label file file-cta help hero hero-body icon icon-text image label level level-item media media-content menu
  menu-list menu-label message message-body modal modal-card navbar navbar-item navbar-link navbar-menu navbar-burger
  navbar-dropdown notification pagination pagination-link pagination-next panel panel-block progress radio radios select
  skeleton-lines tabs breadcrumb tag tags title subtitle tile heading`.split(/\s+/);
const MODIFIERS = `is-primary is-danger is-light is-small is-large is-3 is-5 is-active is-rounded is-horizontal is-left
  has-addons has-icons-left has-text-centered has-text-danger are-small mt-2 mt-4 is-ancestor is-hidden is-inline own`.split(
  /\s+/,
);
const TEXT = [" ", "\n  ", "a", " b c ", "&lt;&amp;", "`${x}` \\", `"'`, "é€&nbsp;😀", "\u2028", "<!-- note -->"];
const ATTRIBUTES = [
  "id=a",
  'href="/a"',
  "disabled",
  'disabled="disabled"',
  'title=""',
  "data-x",
  '@click="go"',
  "type=submit",
  'aria-label="L"',
  "onclick=\"go('a')\"",
  "value=1",
  "colour=red",
  "hidden",
  'href="javascript:;"',
  "role=note",
  "__proto__=a",
];
const LEAVES = [
  "<br>",
  "<hr>",
  '<img src="a.png">',
  '<input class="input">',
  "<input type=checkbox>",
  "<input type=hidden>",
  '<i class="fas fa-home"></i>',
  '<i class="fa-solid fa-house"></i>',
  "<select><option>a<option value=b> c </select>",
  '<textarea class="textarea">\n\n a </textarea>',
  "<pre>\n\n a  <b> b </b></pre>",
  '<svg viewBox="0 0 1 1"> <path d="M0 0"/> </svg>',
];

const some = (values, maxLength) => fc.array(fc.constantFrom(...values), { maxLength }).map((list) => list.join(" "));

/** Markup of Bulma's classes in any nesting, sensible or not. Links, buttons and paragraphs hold none of their kind. */
export const arbitraryMarkup = fc.letrec((tie) => {
  const element = (tags, content) =>
    fc
      .tuple(fc.constantFrom(...tags), some(ROLES, 1), some(MODIFIERS, 2), some(ATTRIBUTES, 2), content)
      .map(([tag, role, modifiers, attributes, inside]) => {
        const classes = `${role} ${modifiers}`.trim();
        return `<${tag}${classes && ` class="${classes}"`} ${attributes}>${inside}</${tag}>`;
      });
  const list = (arbitrary) => fc.array(arbitrary, { maxLength: 4 }).map((parts) => parts.join(""));
  const text = fc.constantFrom(...TEXT);
  const phrase = fc.oneof(text, fc.constantFrom(...LEAVES.slice(2, -2)), element(["span", "em"], list(text)));
  return {
    nodes: list(tie("node")),
    node: fc.oneof(
      { maxDepth: 5, depthSize: "large" },
      text,
      text,
      fc.constantFrom(...LEAVES),
      element(["a", "button", "p", "h3", "label"], list(phrase)),
      { arbitrary: element(["div", "div", "span", "nav", "figure", "x-y"], tie("nodes")), weight: 4 },
      element(["ul"], list(element(["li"], tie("nodes")))),
      list(element(["td", "th"], tie("nodes"))).map((cells) => `<table class="table"><tr>${cells}</tr></table>`),
    ),
  };
}).nodes;

/** The same samples on every run. */
export function sampleMarkup(count) {
  return fc.sample(arbitraryMarkup, { seed: 8, numRuns: count }).map((markup) => `<div>${markup}</div>`);
}

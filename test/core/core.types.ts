// Checked by the compiler, and never run. Each line under a `@ts-expect-error` must fail to compile.
import {
  type Attributes,
  type AttributesOf,
  Box,
  Button,
  Card,
  Column,
  component,
  type Content,
  createContext,
  Document,
  each,
  el,
  Element,
  errorBoundary,
  Field,
  has,
  type HtmlAttributes,
  Icon,
  Input,
  is,
  type Item,
  match,
  Menu,
  MenuLink,
  type ModifiersOf,
  provide,
  render,
  spacing,
  Table,
  Tag,
  template,
  Title,
  trusted,
  when,
  withId,
} from "bulmakit";
import { a, button, div, input, label, li, option, select, td, tr } from "bulmakit/html";
import { circle, svg } from "bulmakit/svg";

declare const order: { id: number; placed: Date; status: "paid" | "late"; customer: { name: string } | null };
declare const load: () => Promise<Content>;

// Attributes
a({ href: new URL("https://example.com"), download: true, "data-id": 1, "aria-current": "page", "hx-get": "/" });
div({
  class: ["a", { b: true }, null],
  style: { fontSize: "1em", "--hue": 1 },
  title: (scope) => scope.url,
  hidden: true,
});
select({ value: [1, "2"], multiple: true }, option({ value: 1 }));
svg({ viewBox: "0 0 1 1" }, circle({ r: 1, "stroke-width": 2 }));
el("my-widget", { anything: 1 });
button({ onclick: trusted("go()") });
withId((id) => [label({ for: id }), input({ id })]);
// @ts-expect-error misspelt
a({ hreff: "/" });
// @ts-expect-error misspelt, beside a right one and in a list
a([{ href: "/", clas: "a" }]);
// @ts-expect-error another tag's
div({ href: "/" });
// @ts-expect-error wrong case
svg({ viewbox: "0 0 1 1" });
// @ts-expect-error a handler needs trusted()
button({ onclick: "go()" });
// @ts-expect-error a function handles an event only through on()
button({ onclick: () => {} });
// @ts-expect-error a string would always be true
input({ disabled: "false" });
// @ts-expect-error misspelt, in a branch
a(when(true, { hreff: "/" }));
// @ts-expect-error misspelt, on a component
Input({ placehodler: "x" });
// @ts-expect-error misspelt, in a later call
a().clone().with({ hreff: "/" });

// Content
td(
  0,
  1n,
  null,
  false,
  ["a", [li()]],
  new Set(["a"]),
  () => "a",
  load(),
  load,
  async () => td(await load()),
);
td(async function* () {
  yield td(await load());
});
render(errorBoundary((error) => String(error), load));
// @ts-expect-error a date needs formatting
td(order.placed);
// @ts-expect-error data is neither content nor attributes
td({ total: 1 });
// @ts-expect-error a function gives content, never attributes
td(() => ({ id: "a" }));
// @ts-expect-error a function gives content, never modifiers
td(() => is("primary"));
// @ts-expect-error there is no element for attributes
render({ id: "a" });

// Control flow and context
td(
  when(order.customer, (customer) => customer.name)
    .elseWhen(order.id, { id: "a" })
    .otherwise(() => "none"),
);
Tag(
  match(order.status, { paid: is("success"), late: is("danger") }),
  match(order.status, { paid: "Paid", _: "Other" }),
);
// @ts-expect-error a case is missing
match(order.status, { paid: "Paid" });
// @ts-expect-error no such case
match(order.status, { payed: "Paid", _: "Other" });
// @ts-expect-error the wrong type for the context
provide(createContext(1), "a");

// Prepared nodes and templates
const Row = template<typeof order>((bind) =>
  tr({ class: bind((o) => o.status) }, td(bind((o) => o.id)), Tag(is(bind((o) => (o.id ? "info" : "dark"))))),
);
Table(each([order], Row));
// @ts-expect-error a prepared node cannot change
div().prepare().with("a");
// @ts-expect-error the wrong data
Row({ id: 1 });
// @ts-expect-error a hole follows the rules of its place
template<typeof order>((bind) => td(bind((o) => o.placed)));

// Modifiers
const primary = is("primary");
Button(primary, is("large", order.id > 0 && "loading", "hidden-mobile"), has("text-weight-bold"), spacing("mt-4"), {
  href: "/",
});
Button().clone().with(is("danger"), { name: "remove" });
Field(has("addons"));
Column(is("half", "offset-2"));
td(is("narrow"), has("text-right"));
Document(Menu("General", MenuLink("/", is("active"))).prepare(), Card(Title(3, is("5")), Icon("house", is("danger"))));
// @ts-expect-error misspelt
Button(is("primry"));
// @ts-expect-error misspelt, in a variable
export const misspelt = is("primry");
// @ts-expect-error another component's
Box(is("loading"));
// @ts-expect-error another component's, in a list
Box([is("loading")]);
// @ts-expect-error another component's, in a later call
Box().with(is("loading"));
// @ts-expect-error another component's
Button(has("addons"));
// @ts-expect-error a name for has()
Field(is("has-addons"));
// @ts-expect-error no such step
spacing("mt-7");
// @ts-expect-error no such level
Title(7);
// @ts-expect-error no such icon
Icon("hous");

// Extending
class Badge extends Element {
  count = 0;
  constructor(...items: Item[]) {
    super("span.badge", ...items);
  }
}
new Badge().clone().with("a").count.toFixed();
const Note = component<ModifiersOf<"notification">, "aside">("aside.notification");
Note(is("warning"));
// @ts-expect-error not this component's
Note(is("loading"));

// The attributes of tags that have the same ones stand for each other, and for attributes with any names.
declare const ofDiv: HtmlAttributes["div"];
export const ofSpan: AttributesOf<"span"> = ofDiv;
export const ofAny: Attributes = ofDiv;

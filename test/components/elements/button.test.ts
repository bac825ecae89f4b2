import { asTag, Button, Icon, is, render } from "bulmakit";
import { b } from "bulmakit/html";
import { expect, it } from "vitest";

const icon = render(Icon("check"));

it.each([
  ["does not submit by default", Button("Go"), '<button class="button" type="button">Go</button>'],
  ["submits when told to", Button({ type: "submit" }), '<button class="button" type="submit"></button>'],
  [
    "has one class attribute with the caller's class",
    Button({ class: "mine" }, is("link")),
    '<button class="button mine is-link" type="button"></button>',
  ],
  ["is a link when given an address", Button().with({ href: "/a" }), '<a class="button" href="/a"></a>'],
  [
    "is no link when disabled",
    Button({ href: "/a", disabled: true }),
    '<button class="button" disabled type="button"></button>',
  ],
  ["takes another tag", Button(asTag("span")), '<span class="button"></span>'],
  [
    "wraps text beside an icon",
    Button(Icon("check"), "Save ", b("all")),
    `<button class="button" type="button">${icon}<span>Save <b>all</b></span></button>`,
  ],
  [
    "wraps a function beside a prepared icon",
    Button(() => "Save", Icon("check").prepare()),
    `<button class="button" type="button"><span>Save</span>${icon}</button>`,
  ],
])("a button %s", (_, button, html) => {
  expect(render(button)).toBe(html);
});

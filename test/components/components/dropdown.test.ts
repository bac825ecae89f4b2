import {
  Button,
  Dropdown,
  DropdownContent,
  DropdownDivider,
  DropdownItem,
  DropdownMenu,
  DropdownTrigger,
  Icon,
  is,
  Modal,
  ModalCard,
  opensModal,
  part,
  render,
  template,
} from "bulmakit";
import { a, button, form, hr, img, input, p } from "bulmakit/html";
import { expect, it } from "vitest";
import { findAll, read, textOf } from "../../support/dom.js";
import { html } from "./settings.js";

const toggle = (node) => findAll(html(node), ".dropdown-trigger")[0].children.at(-1);
const items = (...children) => html(DropdownContent(children)).slice('<div class="dropdown-content">'.length, -6);

it("makes a trigger of text, with a caret that needs no font, and a popover of the rest", () => {
  expect(html(Dropdown(a({ href: "/a" }, "A"), "More"))).toBe(
    '<div class="dropdown" data-bk-dropdown=""><div class="dropdown-trigger">' +
      '<button class="button" type="button" aria-expanded="false" data-bk-toggle="" aria-controls="bk-1" popovertarget="bk-1">' +
      '<span>More</span><span class="icon is-small bk-caret" aria-hidden="true"></span></button></div>' +
      '<div class="dropdown-menu" id="bk-1" popover><div class="dropdown-content"><a class="dropdown-item" href="/a">A</a></div></div></div>',
  );
});

it("does not wrap explicit parts again", () => {
  const content = DropdownContent(DropdownItem({ href: "/a" }, "A"), DropdownDivider());
  expect(html(Dropdown(DropdownMenu(content).prepare(), DropdownTrigger("More").prepare()))).toBe(
    html(Dropdown("More", a({ href: "/a" }, "A"), hr())),
  );
});

it("makes rows of links, buttons and forms of buttons, and puts anything else inside one", () => {
  expect(items(button("B"), () => a("A"), p("P"), Button("S"))).toBe(
    '<button class="dropdown-item">B</button><a class="dropdown-item">A</a><div class="dropdown-item"><p>P</p></div>' +
      '<div class="dropdown-item"><button class="button" type="button">S</button></div>',
  );
  expect(items(form(input({ type: "hidden" }), button("Out")), form(input()))).toBe(
    '<form><input type="hidden"><button class="dropdown-item">Out</button></form><div class="dropdown-item"><form><input></form></div>',
  );
  expect(items(DropdownItem(opensModal("m"), "Delete"))).toBe(
    '<button class="dropdown-item" command="show-modal" commandfor="m" type="button">Delete</button>',
  );
});

it("takes any element as its trigger, and leaves it unchanged", () => {
  const own = Button(is("primary"), "Own");
  expect(toggle(Dropdown(DropdownTrigger(own))).attributes).toMatchObject({
    class: "button is-primary",
    popovertarget: "bk-1",
  });
  expect(render(own)).toBe('<button class="button is-primary" type="button">Own</button>');
  expect(toggle(Dropdown(DropdownTrigger(img({ alt: "Me" }))))).toMatchObject({
    tag: "button",
    children: [{ tag: "img" }],
  });
  expect(toggle(Dropdown(DropdownTrigger(() => own))).children).toEqual(["Own"]);
  const link = toggle(Dropdown(DropdownTrigger(Button({ href: "/me" }))));
  expect([link.tag, link.attributes.role, link.attributes.popovertarget]).toEqual(["a", "button", undefined]);
});

it("names a trigger that has no text", () => {
  expect(toggle(Dropdown(Icon("ellipsis"))).attributes["aria-label"]).toBe("More options");
  expect(toggle(Dropdown()).attributes["aria-label"]).toBe("More options");
  expect(toggle(Dropdown(Icon("gear"), part("button", { "aria-label": "Setup" }))).attributes["aria-label"]).toBe(
    "Setup",
  );
});

it("keeps a given id, and says when it is open", () => {
  expect(toggle(Dropdown("A", is("active"), part("menu", { id: "mine" }))).attributes).toMatchObject({
    popovertarget: "mine",
    "aria-controls": "mine",
    "aria-expanded": "true",
  });
});

it("gives each row of a template its own label and id", () => {
  const Row = template((bind) => Dropdown(DropdownTrigger(bind(String)), a("Edit")));
  const buttons = findAll(render([Row("One"), Row("Two")]), "button");
  expect(buttons.map((found) => [textOf(found), found.attributes.popovertarget])).toEqual([
    ["One", "bk-1"],
    ["Two", "bk-2"],
  ]);
});

it("keeps modals outside the menu", () => {
  const [root] = read(html(Dropdown("A", Modal(), ModalCard())));
  expect(root.children.map(({ tag }) => tag)).toEqual(["div", "div", "dialog", "dialog"]);
});

it("refuses a second trigger", () => {
  expect(() => render(Dropdown(DropdownTrigger(), DropdownTrigger()))).toThrow("at most one DropdownTrigger");
});

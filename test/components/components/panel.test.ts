import { Button, Checkbox, Icon, Panel, PanelBlock, PanelHeading, PanelList, PanelTabs } from "bulmakit";
import { a, input } from "bulmakit/html";
import { expect, it } from "vitest";
import { findAll, read } from "../../support/dom.js";
import { html } from "./settings.js";

it("makes a heading of text, which names it, and blocks of the rest in their order", () => {
  expect(html(Panel(Button("B"), PanelTabs("All"), a({ href: "/a" }, "A"), PanelList(), "Files"))).toBe(
    '<nav class="panel" aria-labelledby="bk-1"><p class="panel-heading" id="bk-1">Files</p>' +
      '<div class="panel-block"><button class="button" type="button">B</button></div><p class="panel-tabs"><a>All</a></p>' +
      '<a class="panel-block" href="/a">A</a><div class="panel-list"></div></nav>',
  );
});

it("does not wrap explicit parts again", () => {
  expect(html(Panel(PanelBlock({ href: "/a" }, "A").prepare(), PanelHeading("Files").prepare()))).toBe(
    html(Panel("Files", a({ href: "/a" }, "A"))),
  );
});

it("makes panel icons of icons", () => {
  const markup = html(Panel(a(Icon("book")), PanelBlock(Icon("book").prepare())));
  expect([findAll(markup, ".panel-icon").length, findAll(markup, ".icon").length]).toEqual([2, 0]);
});

it("makes the whole of a checkbox's row its label", () => {
  const [{ children }] = read(html(Panel(Checkbox("A"), PanelBlock(input({ type: "checkbox" }), "B"))));
  expect(children.map(({ tag, attributes }) => `${tag} ${attributes.class}`)).toEqual([
    "label checkbox panel-block",
    "label panel-block",
  ]);
});

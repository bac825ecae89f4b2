import {
  asTag,
  Button,
  closesModal,
  Delete,
  is,
  Modal,
  ModalBackground,
  ModalCard,
  ModalCardBody,
  ModalCardFoot,
  ModalCardHead,
  ModalCardTitle,
  ModalClose,
  ModalContent,
  opensModal,
  part,
  render,
  template,
  withId,
} from "bulmakit";
import { expect, it } from "vitest";
import { findAll } from "../../support/dom.js";
import { html } from "./settings.js";

const attributes = (node, name) => findAll(html(node), name).map((found) => found.attributes);

it("adds a background and a close button that does not submit a form", () => {
  expect(html(Modal({ id: "m" }, "Hi"))).toBe(
    '<dialog class="modal" id="m"><div class="modal-background"></div><div class="modal-content">Hi</div>' +
      '<button class="modal-close is-large" type="button" command="close" commandfor="m" data-bk-close="" aria-label="Close"></button></dialog>',
  );
});

it("routes a card's head, body and foot, and names the dialog by the title", () => {
  expect(html(ModalCard(ModalCardFoot(Button("A"), Button("B")), "Body", ModalCardHead("Title").prepare()))).toBe(
    '<dialog class="modal" aria-labelledby="bk-1-title" id="bk-1"><div class="modal-background"></div><div class="modal-card">' +
      '<header class="modal-card-head"><p class="modal-card-title" id="bk-1-title">Title</p>' +
      '<button class="delete" type="button" command="close" commandfor="bk-1" data-bk-close="" aria-label="Close"></button></header>' +
      '<section class="modal-card-body">Body</section><footer class="modal-card-foot"><div class="buttons">' +
      '<button class="button" type="button">A</button><button class="button" type="button">B</button></div></footer></div></dialog>',
  );
});

it("does not wrap explicit parts again", () => {
  expect(html(Modal(ModalClose(is("large")), ModalContent("Hi"), ModalBackground()))).toBe(html(Modal("Hi")));
  const card = ModalCard(ModalCardHead(Delete(), ModalCardTitle("T")), ModalCardBody("Hi"));
  expect(html(Modal(card.prepare()))).toBe(html(ModalCard(ModalCardTitle("T"), "Hi")));
});

it("can be closed when the card has no head, unless it is closed by nothing", () => {
  expect(attributes(ModalCard("Hi"), ".modal-close")).toHaveLength(1);
  expect(attributes(ModalCard({ closedby: "none" }, ModalCardHead("T")), "button")).toEqual([]);
  expect(attributes(Modal({ closedby: "none" }), "button")).toEqual([]);
});

it("is open when active, also by a computed class", () => {
  for (const open of [is("active"), is(() => "active"), { open: true }]) {
    expect(attributes(ModalCard(open), "dialog")[0].open).toBe("");
  }
});

it("keeps a given name or title id", () => {
  expect(
    attributes(ModalCard({ "aria-label": "Mine" }, ModalCardHead("T")), "dialog")[0]["aria-labelledby"],
  ).toBeUndefined();
  expect(attributes(ModalCard(ModalCardTitle({ id: "t" })), "dialog")[0]["aria-labelledby"]).toBe("t");
});

it("sends items to its parts, and lets the card be a form", () => {
  const modal = Modal("Hi", part("content", { id: "c" }), part("close", is("small")), part("background", { id: "b" }));
  expect(attributes(modal, "div").map(({ id }) => id)).toEqual(["b", "c"]);
  expect(attributes(modal, "button")[0].class).toBe("modal-close is-small");
  expect(attributes(Modal(ModalCard(asTag("form"), { method: "post" })), "form")).toEqual([
    { class: "modal-card", method: "post" },
  ]);
});

it("ties buttons to the right modal: nested, by generated id, and in a template", () => {
  const targets = (markup) => findAll(markup, ".button").map((found) => found.attributes.commandfor);
  const close = Button(closesModal()).prepare();
  expect(targets(html(Modal({ id: "a" }, Modal({ id: "b" }, close), close)))).toEqual(["b", "a"]);
  expect(targets(html(withId((id) => [Button(opensModal(id)), ModalCard({ id }, close)])))).toEqual(["bk-1", "bk-1"]);
  const Row = template((bind) => [Button(opensModal(bind(String))), ModalCard({ id: bind(String) }, close)]);
  expect(targets(render([Row("x"), Row("y")]))).toEqual(["x", "x", "y", "y"]);
});

it.each(["", "#confirm", undefined])("refuses to open %j", (id) => {
  expect(() => opensModal(id)).toThrow('opensModal() takes the id of a modal, with no "#"');
});

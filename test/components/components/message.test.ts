import { Delete, Dismiss, is, Message, MessageBody, MessageHeader } from "bulmakit";
import { h2, p } from "bulmakit/html";
import { expect, it } from "vitest";
import { findAll } from "../../support/dom.js";
import { html, useSettings } from "./settings.js";

const { settings } = useSettings();

it("sends the title and the delete button to the header, and the rest to the body", () => {
  expect(html(Message("Text", Delete().prepare(), p("More"), MessageHeader("Title").prepare()))).toBe(
    '<article class="message"><div class="message-header"><p>Title</p><button class="delete" type="button" aria-label="Close"></button></div>' +
      '<div class="message-body">Text<p>More</p></div></article>',
  );
});

it("has only the parts that are used, and does not wrap them again", () => {
  expect(html(Message(MessageBody("Text")))).toBe(
    '<article class="message"><div class="message-body">Text</div></article>',
  );
  expect(html(MessageHeader(h2("Title")))).toBe('<div class="message-header"><h2>Title</h2></div>');
});

it("sizes the delete button to match, and keeps it at the end with no title", () => {
  const classes = (...items) => findAll(html(Message(is("large"), items)), "button")[0].attributes.class;
  expect(classes(Delete())).toBe("delete is-large ml-auto");
  expect(classes(MessageHeader("T"), Delete(is("small")))).toBe("delete is-small");
});

it.each(settings)("is dismissed by mouse and by keyboard %s", async (_, open) => {
  const page = await open(["One", "Two"].map((title) => Message(MessageHeader(title), Dismiss())));
  await page.click(".delete");
  expect(await page.locator(".message").allTextContents()).toEqual(["Two"]);
  await page.press(".delete", "Enter");
  expect(await page.locator(".message").count()).toBe(0);
});

import { asIs, Block, Content, is, Media, part, raw, render, renderAsync, template } from "bulmakit";
import { a, b, h2, img, p } from "bulmakit/html";
import { expect, it } from "vitest";
import { expectMarkup } from "./expect-markup.js";

it.each([
  ["makes a paragraph of each string", ["a", "<b>"], "<p>a</p><p>&lt;b&gt;</p>"],
  ["keeps inline elements in their sentence", ["a ", b("b"), ".", "c"], "<p>a <b>b</b>.</p><p>c</p>"],
  ["starts a sentence with an inline element", [b("a").prepare(), " b"], "<p><b>a</b> b</p>"],
  ["leaves blocks alone", [h2("a"), "b", p("c"), Block()], '<h2>a</h2><p>b</p><p>c</p><div class="block"></div>'],
  ["leaves inline elements with no text alone", [a("a"), " ", img()], "<a>a</a> <img>"],
  ["leaves raw markup alone", [raw("<ul></ul>"), () => raw("<hr>"), "a"], "<ul></ul><hr><p>a</p>"],
  ["makes no empty paragraph", ["", () => null], ""],
  ["adds nothing when told not to", [asIs(), "a", () => "b"], "ab"],
])("content %s", (_, items, html) => {
  expectMarkup(Content(items), `<div class="content">${html}</div>`);
});

it("makes paragraphs of holes and promises", async () => {
  const Note = template((bind) => Content(is("small"), bind(String)));
  expect(render(Note("a"))).toBe('<div class="content is-small"><p>a</p></div>');
  expect(await renderAsync(Content(Promise.resolve(["a", "b"])))).toBe('<div class="content"><p>a</p><p>b</p></div>');
});

it("asIs() works on any component, and drops no part silently", () => {
  expectMarkup(Media("a", asIs()).clone(), '<article class="media">a</article>');
  expect(() => Media(part("content", "a"), asIs())).toThrow("cannot go with part()");
  expect(() => Media(asIs(), part("content", "a"))).toThrow("It has no parts.");
});

import { faHouse } from "@fortawesome/free-solid-svg-icons";
import { Document, Icon, IconText, is, render } from "bulmakit";
import { b } from "bulmakit/html";
import { expect, it } from "vitest";
import { findAll } from "../../support/dom.js";

it("is hidden from screen readers unless labelled", () => {
  expect(render(Icon("house"))).toBe('<span class="icon" aria-hidden="true"><i class="fa-solid fa-house"></i></span>');
  expect(render(Icon(b(), { "aria-label": "Home" }))).toBe(
    '<span class="icon" aria-label="Home" role="img"><b></b></span>',
  );
});

it("picks a style that has the icon", () => {
  expect(render(Icon("github"))).toContain('class="fa-brands fa-github"');
});

it("takes a colour as a text colour", () => {
  expect(render(Icon("house", is("danger", "small")))).toContain('class="icon is-small has-text-danger"');
  expect(render(Icon("house", is("info", "light")))).toContain('class="icon has-text-info-light"');
});

it("draws a definition as SVG, and loads no font", () => {
  const html = render(Document(Icon(faHouse)));
  expect(findAll(html, "path")[0].attributes.d).toBe(faHouse.icon[4]);
  expect(html).not.toContain("fontawesome");
});

it("refuses what is no icon", () => {
  expect(() => Icon('a" b')).toThrow("is not the name of an icon");
  expect(() => Icon(undefined)).toThrow("An icon cannot take undefined");
});

it("has its text in a span", () => {
  expect(render(IconText(Icon(b()), "Tip"))).toBe(
    '<span class="icon-text"><span class="icon" aria-hidden="true"><b></b></span><span>Tip</span></span>',
  );
});

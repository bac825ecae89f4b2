import { is, render, Tag } from "bulmakit";
import { expect, it } from "vitest";

it("is a link when given an address", () => {
  expect(render([Tag(is("info"), "A"), Tag({ href: "/b" }, "B")])).toBe(
    '<span class="tag is-info">A</span><a class="tag" href="/b">B</a>',
  );
});

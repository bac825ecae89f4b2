import { el, is, render } from "bulmakit";
import { div, li, ul } from "bulmakit/html";
import { expect, it } from "vitest";

it("renders rightly while every cache overflows", () => {
  const held = div({ class: "held", title: "a" });
  for (let n = 0; n < 6000; n++) {
    const element = el(`x-${n}`, { class: `c${n}`, [`data-${n}`]: n }, is(`n${n}`), held.clone().with({ title: n }));
    expect(render(element)).toBe(
      `<x-${n} class="c${n} is-n${n}" data-${n}="${n}"><div class="held" title="${n}"></div></x-${n}>`,
    );
  }
});

it("renders a list that is long enough to be compacted", () => {
  const numbers = Array.from({ length: 3000 }, (_, n) => n);
  const list = ul(numbers.map((n) => li(n)));
  const html = `<ul>${numbers.map((n) => `<li>${n}</li>`).join("")}</ul>`;
  expect([render(list), render(list.prepare())]).toEqual([html, html]);
});

it("escapes short and long text alike", () => {
  const padding = "x".repeat(40);
  expect(render(div({ title: `${padding}"\0` }, `${padding}"<\r`, "\0"))).toBe(
    `<div title="${padding}&quot;\ufffd">${padding}"&lt;&#13;\ufffd</div>`,
  );
});

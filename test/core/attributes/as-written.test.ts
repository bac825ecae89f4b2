import { anyAttributes, Button, render, trusted } from "bulmakit";
import { p } from "bulmakit/html";
import { expect, it } from "vitest";

it("a trusted style stays as written, until another is merged with it", () => {
  const style = trusted("height: 1vh; height: 1dvh;");
  expect(render(p({ style }))).toBe('<p style="height: 1vh; height: 1dvh;"></p>');
  expect(render(p({ style }, { style: "top: 0" }))).toBe('<p style="height:1dvh;top:0"></p>');
});

it("anyAttributes lifts the types, and none of the checks", () => {
  expect(render(Button(anyAttributes({ "@click": "a<b", href: "javascript:x" })))).toBe(
    '<a class="button" @click="a&lt;b" href="about:invalid"></a>',
  );
  expect(() => Button(anyAttributes({ onfoo: "go()" }))).toThrow("trusted()");
});

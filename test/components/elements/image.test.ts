import { Image, is, part, render, template } from "bulmakit";
import { figcaption, iframe, img, picture, source } from "bulmakit/html";
import { expect, it } from "vitest";
import { expectMarkup } from "./expect-markup.js";

it.each([
  [
    "keeps sizes outside, and sends the rest in",
    Image("/a.png", is("64x64", "rounded"), { alt: "A" }),
    '<figure class="image is-64x64"><img class="is-rounded" src="/a.png" alt="A"></figure>',
  ],
  [
    "is decoration without an alt",
    Image(new URL("https://example.com/a")),
    '<figure class="image"><img src="https://example.com/a" alt=""></figure>',
  ],
  [
    "hides with its frame",
    Image("/a", { hidden: true, alt: null }),
    '<figure class="image" hidden><img src="/a"></figure>',
  ],
  [
    "has parts and a caption",
    Image("/a", figcaption("C"), part("figure", { id: "f" }), part("img", { class: "x" })),
    '<figure class="image" id="f"><img class="x" src="/a" alt=""><figcaption>C</figcaption></figure>',
  ],
  [
    "gives another element its ratio",
    Image(iframe({ src: "/a" }).prepare(), is("16by9"), { title: "T" }),
    '<figure class="image is-16by9"><iframe class="has-ratio" src="/a" title="T"></iframe></figure>',
  ],
  [
    "reaches the img of a picture",
    Image(picture(source(), img({ src: "/a" })), is("rounded"), { alt: "A" }),
    '<figure class="image"><picture><source><img class="is-rounded" src="/a" alt="A"></picture></figure>',
  ],
  [
    "refuses a script address",
    Image("javascript:alert(1)"),
    '<figure class="image"><img src="about:invalid" alt=""></figure>',
  ],
])("an image %s", (_, image, html) => expectMarkup(image, html));

it("takes holes", () => {
  const Avatar = template((bind) =>
    Image(
      bind((user) => user.url),
      is(bind((user) => user.shape)),
      { alt: bind((user) => user.name) },
    ),
  );
  expect(render(Avatar({ url: "/a", shape: "rounded", name: "A" }))).toBe(
    '<figure class="image"><img class="is-rounded" src="/a" alt="A"></figure>',
  );
});

it("takes loose text as the alternative text", () => {
  expect(render(Image("/a.png", "A <cat>"))).toBe(
    '<figure class="image"><img src="/a.png" alt="A &lt;cat&gt;"></figure>',
  );
});

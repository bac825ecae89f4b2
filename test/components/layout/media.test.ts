import { Media, MediaContent, MediaLeft, MediaRight, part } from "bulmakit";
import { it } from "vitest";
import { expectMarkup } from "../elements/expect-markup.js";

it("puts text and replies in its content, between its sides", () => {
  expectMarkup(
    Media(MediaRight(), "a", MediaLeft().prepare(), Media(MediaContent("b")), part("content", { id: "x" })),
    '<article class="media"><div class="media-left"></div><div class="media-content" id="x">a' +
      '<article class="media"><div class="media-content">b</div></article></div><div class="media-right"></div></article>',
  );
});

import { asTag, Delete, has, is, Tag, Tags } from "bulmakit";
import { it } from "vitest";
import { expectMarkup } from "./expect-markup.js";

it("writes its size as are-*", () => {
  expectMarkup(Tags(is("medium"), Tag("a")), '<div class="tags are-medium"><span class="tag">a</span></div>');
});

it("makes a delete tag of a Delete among addons", () => {
  expectMarkup(
    Tags(has("addons"), Delete().prepare()),
    '<div class="tags has-addons"><button class="tag is-delete" type="button" aria-label="Close"></button></div>',
  );
});

it("a tag that is a button does not submit", () => {
  expectMarkup(Tag(asTag("button")), '<button class="tag" type="button"></button>');
});

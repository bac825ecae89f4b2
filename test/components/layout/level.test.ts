import { asTag, Level, LevelItem, LevelLeft, LevelRight } from "bulmakit";
import { it } from "vitest";
import { expectMarkup } from "../elements/expect-markup.js";

it("makes items of loose children, between its sides", () => {
  expectMarkup(
    Level(LevelRight(LevelItem(asTag("a"), "c")), "b", LevelLeft("a").prepare()),
    '<div class="level"><div class="level-left"><div class="level-item">a</div></div><div class="level-item">b</div>' +
      '<div class="level-right"><a class="level-item">c</a></div></div>',
  );
});

it("does not wrap a side that a function gives", () => {
  expectMarkup(
    Level(() => LevelRight()),
    '<div class="level"><div class="level-right"></div></div>',
  );
});

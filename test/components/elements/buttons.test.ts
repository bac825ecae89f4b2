import { Buttons, has, is } from "bulmakit";
import { it } from "vitest";
import { expectMarkup } from "./expect-markup.js";

it("writes its last size as are-*, computed or not", () => {
  expectMarkup(
    Buttons(is("small", "right"), has("addons"), is("large")),
    '<div class="buttons is-right has-addons are-large"></div>',
  );
  expectMarkup(Buttons(is(() => "small")), '<div class="buttons are-small"></div>');
});

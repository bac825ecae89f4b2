import { Delete, Notification } from "bulmakit";
import { it } from "vitest";
import { expectMarkup } from "./expect-markup.js";

it("puts its cross first", () => {
  expectMarkup(
    Notification("a", Delete()),
    '<div class="notification"><button class="delete" type="button" aria-label="Close"></button>a</div>',
  );
});

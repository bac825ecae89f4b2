import { Loader, provide, Words } from "bulmakit";
import { it } from "vitest";
import { expectMarkup } from "./expect-markup.js";

it("says that something is loading, in the page's language", () => {
  expectMarkup(
    provide(Words, { loading: "Lädt" }, Loader()),
    '<span class="loader" role="status" aria-label="Lädt"></span>',
  );
});

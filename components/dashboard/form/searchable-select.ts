import {
  type Child,
  component,
  type Content,
  type Factory,
  type HtmlAttributes,
  type Id,
  split,
} from "../../../core/index.js";
import { button, div, input, option, p, span, template } from "../../../core/tags/html.js";
import { type ModifiersOf, Select } from "../../index.js";
import { CHIPS_FILES, lineIcon, SCRIPTED, styledWith } from "../assets.js";
import { say } from "../say.js";

function choicePanel(list: Id): Content {
  return div(
    { class: "bk-choices", popover: true },
    input(
      { class: "input", type: "text", role: "combobox", autocomplete: "off", placeholder: say("search") },
      { "aria-label": say("search"), "aria-expanded": true, "aria-controls": list, "aria-autocomplete": "list" },
    ),
    div({ id: list, role: "listbox", tabindex: -1, "aria-label": say("chooseOption") }),
    p({ role: "status", "data-bk-words": say("noMatches"), "data-bk-unchosen": say("notChosen") }),
  );
}

/** The script shows this in place of a list of several: what is chosen, and a list of one that adds to it. */
const Chips = /* @__PURE__ */ component<ModifiersOf, "select">("div.bk-tags.bk-chips", {
  requires: /* @__PURE__ */ styledWith(CHIPS_FILES),
  arrange: (_, self) => [
    SearchableSelect(self.takeAttributes(), option({ value: "", hidden: true }, say("addChoice"))),
    template(
      { "data-bk-remove": say("removeItem"), "data-bk-not-found": say("notFoundItems") },
      button({ type: "button", class: "tag" }, span(), lineIcon("m4 4 8 8m0-8-8 8")),
    ),
    { hidden: true },
  ],
});

/**
 * A `Select` that opens a list with a search box. The `select` stays the control, so it is labelled, checked and
 * posted like any other, and is all there is without JavaScript. With `multiple`, what is chosen shows as chips.
 * @key Enter, Down, Up, a letter: Opens the list.
 * @key Down, Up: Moves among the options.
 * @key Enter, Tab: Chooses the one that is highlighted.
 * @key Escape: Closes the list, and leaves the choice as it was.
 * @key Backspace: With `multiple`, removes the last choice.
 */
export const SearchableSelect: Factory<HtmlAttributes["select"], ModifiersOf<"select">> = /* @__PURE__ */ component(
  "div.bk-searchable[data-bk-control]",
  {
    requires: SCRIPTED,
    arrange(given: Child[], self) {
      const { root } = self;
      const [lookup, ticked, children] = split(given, ".bk-lookup", ".bk-ticked");
      const classes = (root.getAttribute("class") as string).split(" ").filter((name) => name !== "bk-searchable");
      const isMultiple = Boolean(root.getAttribute("multiple")) || classes.includes("is-multiple");
      root.removeClass(...classes).toggleClass("is-block", classes.includes("is-fullwidth"));
      const helper = isMultiple
        ? Chips(self.takeAttributes("data-bk-search", "data-bk-failed"))
        : choicePanel(self.id.map((id) => `${id}-list`));
      return [ticked, Select({ class: classes }, self.takeAttributes(), children), helper, lookup];
    },
  },
);

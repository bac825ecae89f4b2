import {
  component,
  type Dynamic,
  type Factory,
  type HtmlAttributes,
  split,
  type TextValue,
} from "../../../core/index.js";
import { button, div, form, input, kbd, p, span } from "../../../core/tags/html.js";
import { closesModal, Control, Icon, Input, Modal, ModalClose, type ModifiersOf, opensModal } from "../../index.js";
import { word } from "../../words/word.js";
import { lineIcon, PALETTE_FILES, SCRIPTED, styledWith, waitingAssets } from "../assets.js";
import { say } from "../say.js";

type Text = string | Dynamic<string> | undefined;

type Attributes = HtmlAttributes["div"] & {
  /** The page that shows the results of a search. With JavaScript off, the form leads there. */
  action?: TextValue;
  /** The parameter that takes the text to that page. Default: `q`. */
  name?: TextValue;
  /** An address that answers `?q=` with JSON: a list of `{ label, href, hint }`, or what `optionsResponse` gives. */
  source?: TextValue;
  placeholder?: Text;
  /** Shows a plain search box, and fetches the palette's script and styles when that is first used. It needs `action`. */
  lazy?: boolean | undefined;
};

const LENS = "M12 7A5 5 0 1 1 2 7a5 5 0 0 1 10 0m-1.4 3.6L14 14";
const KEYS = "Control+K Meta+K";
const CROSS = "m4 4 8 8m0-8-8 8";

const keysHint = () => kbd({ "aria-hidden": true }, "Ctrl K");

/**
 * A search box that Ctrl+K or ⌘K opens. It finds the links of the page's menus, its own links and buttons, and what
 * `source` answers. With JavaScript off it is a form that leads to `action`.
 * @example TopBar(CommandPalette({ action: "/search", source: "/search.json" }, a({ href: "/orders/new" }, "New order")))
 * @key Ctrl+K, ⌘K: Opens or closes it.
 * @key Down, Up: Moves among the results.
 * @key Enter: Follows the highlighted one.
 * @key Escape: Closes it, and returns the focus.
 */
export const CommandPalette: Factory<Attributes, ModifiersOf | "fullwidth"> = /* @__PURE__ */ component(
  "div.bk-palette",
  {
    parts: ["button"],
    arrange(children, self) {
      const { root, id } = self;
      const given = (name: string) => root.getAttribute(name) as TextValue;
      const [action, source, name] = [given("action"), given("source"), given("name") ?? "q"];
      const placeholder = (given("placeholder") as Text) ?? say("search");
      const isLazy = Boolean(root.getAttribute("lazy"));
      if (isLazy && !action)
        throw new TypeError("A `lazy` CommandPalette needs an `action`, for its plain search box.");
      self.takeAttributes("action", "source", "name", "placeholder", "lazy");
      const [modals, cards, commands] = split(children, ".modal", ".modal-card");
      const listId = id.map((id) => `${id}-results`);
      const labelled = { placeholder, "aria-label": placeholder };

      const plainForm =
        action &&
        form(
          { action, role: "search" },
          button({ type: "submit", "aria-label": say("search") }, lineIcon(LENS)),
          input({ type: "search", name }, labelled),
        );
      const opener = button(
        { type: "button", "aria-haspopup": "dialog", "aria-keyshortcuts": KEYS },
        opensModal(id),
        lineIcon(LENS),
        span(placeholder),
        keysHint().with({ dir: "ltr" }),
        self.part("button"),
      );
      const searchBox = input(
        {
          type: "text",
          role: "combobox",
          "aria-controls": listId,
          "aria-expanded": false,
          "aria-autocomplete": "list",
        },
        { autocomplete: "off", autocapitalize: "off", spellcheck: false, enterkeyhint: "go" },
        labelled,
      );
      const closer = button({ "aria-label": word("close") }, closesModal(), lineIcon(CROSS));
      const words = {
        "data-bk-none": say("noMatches"),
        "data-bk-failed": say("searchFailed"),
        "data-bk-loading": word("loading"),
        "data-bk-search-for": say("searchFor"),
      };
      const dialog = Modal(
        { id, class: "bk-palette-dialog", "aria-label": say("search"), "data-bk-source": source },
        words,
        div({ class: "bk-palette-head" }, lineIcon(LENS), searchBox, closer),
        div({ id: listId, role: "listbox", tabindex: -1, hidden: true, "aria-label": say("search") }),
        p({ role: "status" }),
        // Or the modal would add its own, in the corner of the screen.
        ModalClose({ hidden: true }),
      );
      const rest = [dialog, div({ hidden: true, "data-bk-commands": "" }, commands), modals, cards];
      if (!isLazy) return [styledWith(PALETTE_FILES), plainForm, opener, rest];
      const box = Input({ type: "search", name, autocomplete: "off", "aria-keyshortcuts": KEYS }, labelled);
      return [
        { class: "bk-finder" },
        SCRIPTED,
        waitingAssets(PALETTE_FILES, "data-bk-palette"),
        div(
          form({ action, role: "search" }, Control({ class: "bk-search" }, Icon("magnifying-glass"), box, keysHint())),
        ),
        rest,
      ];
    },
  },
);

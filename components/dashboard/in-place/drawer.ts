import {
  AssetsFor,
  component,
  type ComponentElement,
  type ComponentItem,
  type Content,
  type Dynamic,
  part,
  type Scope,
  split,
  type TextValue,
} from "../../../core/index.js";
import { a, div, h2, p, template } from "../../../core/tags/html.js";
import { Button, Buttons, closesModal, is, Modal, type ModifiersOf, Notification, Words } from "../../index.js";
import { ADMIN_ENGLISH } from "../../words/admin-english.js";
import { word } from "../../words/word.js";
import { DRAWER_FILES, lineIcon, SCRIPTED, styledWith } from "../assets.js";
import { HiddenFields } from "../form/post-form.js";
import { say } from "../say.js";

type Modifiers = ModifiersOf<"modal"> | "left" | "small" | "large";

const sayOfSaving =
  (name: "notSaved" | "signInFirst"): Dynamic<string> =>
  (scope) =>
    scope.get(Words)[name] ?? ADMIN_ENGLISH[name];

/** What the script may have to say above a form, by name. */
function notes(): Content {
  const note = (name: string, color: "danger" | "warning", ...content: Content[]) =>
    Notification(is(color), { "data-bk-note": name, role: "alert", tabindex: -1 }, content);
  return template(
    note("failed", "danger", p(sayOfSaving("notSaved"))),
    note(
      "signed-out",
      "danger",
      p(sayOfSaving("notSaved")),
      a({ href: "#", target: "_blank" }, sayOfSaving("signInFirst")),
    ),
    note("kept", "warning", p(say("restored")), Button(is("small"), { type: "button" }, say("discard"))),
  );
}

/** Where the script shows pages. Until it has, and without it, there is the link to the drawer's own address. */
function pages(href: TextValue): Content {
  // A token is the session's, so a form needs a new one after its visitor has signed in again.
  const renewed = (scope: Scope) => JSON.stringify(Object.keys(scope.get(HiddenFields)));
  return div(
    { class: "bk-drawer-body", "data-bk-pages": "", "data-bk-address": href, "data-bk-renewed": renewed },
    p({ class: "bk-drawer-wait", role: "status" }, word("loading")),
    notes(),
  );
}

/**
 * A panel at the side of the screen, which `opensModal` or a table's rows open. Buttons among the items go to its foot.
 * With no content, it shows the page that the opening link leads to, or else the one at its own `href`.
 * @example Drawer("Filters", { id: "filters" }, p("Any content"), Button(closesModal(), "Done"))
 * @example Drawer("Order", { id: "order" }, is("large"))
 * @key Tab, Shift+Tab: Goes round inside it.
 * @key Escape: Closes it, and returns the focus.
 */
export function Drawer(
  title: string,
  ...items: (ComponentItem<Modifiers, "dialog"> | { href?: string; id?: string })[]
): ComponentElement<Modifiers, "dialog"> {
  if (typeof title !== "string" || title === "")
    throw new TypeError('Drawer() takes its title first, as in Drawer("Order", { id: "order" }).');
  const Root = component<Modifiers, "dialog">("dialog.modal.bk-drawer", {
    arrange(children, self) {
      const { root } = self;
      const href = root.getAttribute("href") as TextValue;
      self.takeAttributes("href");
      if (href !== undefined && children.length > 0)
        throw new TypeError("Drawer() takes content or an `href`, and not both.");
      const [buttons, groups, rest] = split(children, Button, Buttons);
      const heading = self.id.map((id) => `${id}-title`);
      const head = div(
        { class: "bk-drawer-head" },
        h2({ id: heading }, title),
        children.length === 0 && a({ href }, say("openAsPage")),
        Button(closesModal(), { class: "bk-bare", "aria-label": word("close") }, lineIcon("m3 3 10 10m0-10L3 13")),
      );
      const foot = buttons.length + groups.length > 0 && div({ class: "bk-drawer-foot" }, groups, buttons);
      const modal = Modal(
        { class: root.getAttribute("class") as string, "aria-labelledby": heading },
        self.takeAttributes(),
        part("close", { hidden: true }),
        [head, children.length === 0 ? pages(href) : div({ class: "bk-drawer-body", tabindex: 0 }, rest), foot],
      );
      self.wrap((root) => [SCRIPTED, styledWith(DRAWER_FILES), AssetsFor(root), modal]);
      return undefined;
    },
  });
  return Root(...(items as ComponentItem<Modifiers, "dialog">[]));
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Drawer, { _props: ["title"] });

import { Body, component, copyOf, defaults, split } from "../../../core/index.js";
import { a, button, div, main } from "../../../core/tags/html.js";
import { Button, Icon, type ModifiersOf } from "../../index.js";
import { word } from "../../words/word.js";
import { SCRIPTED } from "../assets.js";
import { Toast, Toasts } from "../widgets/toast.js";
import { say } from "../say.js";
import { Sidebar } from "./sidebar.js";
import { TopBar } from "./top-bar.js";

/**
 * The frame of an admin page, with a skip link. A `Sidebar`, a `TopBar` and any `Toast` find their places, and the rest
 * goes to the part `main`.
 */
export const Shell = /* @__PURE__ */ component<ModifiersOf>("div.bk-shell", {
  parts: ["main"],
  requires: SCRIPTED,
  arrange(children, self) {
    const [[given], [bar], toasts, rest] = split(children, Sidebar, TopBar, Toast);
    const sidebar = copyOf(given)?.with(defaults({ id: self.id }));
    const sidebarId = sidebar?.getAttribute("id") as string;
    const content = main(self.part("main"), defaults({ id: self.id.map((id) => `${id}-main`), tabindex: -1 }), rest);
    // On a phone this opens the drawer, with no script. On a wider screen the script makes it collapse the sidebar.
    const toggle =
      sidebar &&
      Button(
        {
          class: "bk-bare bk-sidebar-toggle",
          popovertarget: sidebarId,
          "aria-label": say("sidebar"),
        },
        Icon("bars"),
      );
    // A tap beside a popover closes it, and then reaches what is beneath. So this covers the page, and takes the tap.
    const scrim =
      sidebar &&
      button({
        type: "button",
        class: "bk-scrim",
        popovertarget: sidebarId,
        tabindex: -1,
        "aria-label": word("close"),
      });
    const top = copyOf(bar) ?? TopBar();
    if (toggle) top.children.unshift(toggle);
    const target = content.getAttribute("id");
    return [
      Body({ class: "bk-admin" }),
      a(
        { class: "bk-skip", href: typeof target === "string" ? `#${target}` : self.id.map((id) => `#${id}-main`) },
        say("skipToContent"),
      ),
      sidebar,
      scrim,
      div({ class: "bk-page" }, top, content),
      Toasts(toasts),
    ];
  },
});

import { type Content, part, withId } from "../../../core/index.js";
import { a, button } from "../../../core/tags/html.js";
import { Buttons, Dropdown, Icon, is, opensModal } from "../../index.js";
import { PostForm } from "../form/post-form.js";
import { say } from "../say.js";
import { type Action, actionButton } from "../widgets/action.js";
import { confirmation } from "../widgets/confirm-dialog.js";

/** With more actions than this, the last place goes to a menu with the rest. */
const PLACES = 3;

function menu(actions: readonly Action[], about: string): Content {
  return withId((menuId) => {
    const dialogs: Content[] = [];
    const items = actions.map(({ label, icon, danger, href, post, confirm }, index) => {
      const content = [{ class: danger && "bk-danger" }, icon && Icon(icon), label];
      if (post === undefined) return a({ href }, content);
      if (confirm === undefined) return PostForm({ action: post }, button({ type: "submit" }, content));
      const id = menuId.map((id) => `${id}-${index + 1}`);
      dialogs.push(confirmation({ title: confirm, post, label, danger }, undefined, { id }));
      return button({ type: "button" }, opensModal(id), content);
    });
    const toggle = part("button", is("small"), { class: "bk-bare", "aria-label": say("moreActions", { name: about }) });
    return [Dropdown(is("right"), Icon("ellipsis"), toggle, items), dialogs];
  });
}

/** The actions of the row with this name. */
export function rowActions(actions: readonly Action[], about: string): Content {
  const direct = actions.length > PLACES ? actions.slice(0, PLACES - 1) : actions;
  return Buttons(
    is("right"),
    direct.map((action) => actionButton(action, about)),
    direct !== actions && menu(actions.slice(direct.length), about),
  );
}

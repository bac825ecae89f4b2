/*
 * A row's actions are kept small, since a page has hundreds. An icon is the link or the button itself. A question is
 * a form in a popover, which needs no script; `row-actions.client.ts` shows it in the table's one dialog.
 */
import { asTag, type Content, type Element, part, template, type TextValue, withId } from "../../../core/index.js";
import { a, button, form } from "../../../core/tags/html.js";
import { fa } from "../../../icons/index.js";
import { Button, Dropdown, Icon, is } from "../../index.js";
import { hiddenInputs, PostForm } from "../form/post-form.js";
import { say } from "../say.js";
import { byShape } from "../shapes.js";
import type { Action } from "../widgets/action.js";
import { confirmation } from "../widgets/confirm-dialog.js";

/** With more actions than this, the last place goes to a menu with the rest. */
const PLACES = 3;

/** What decides an action's markup. Its texts and addresses do not. */
interface Shape extends Pick<Action, "icon" | "danger"> {
  kind: "link" | "post" | "question";
}

type Draw = (data: { action: Action; about: string }) => Content;

const kindOf = ({ post, confirm }: Action) =>
  post === undefined ? "link" : confirm === undefined ? "post" : "question";

function question(id: TextValue, action: TextValue, text: Content, label: Content): Content {
  return form({ id, popover: true, method: "post", action }, hiddenInputs, text, button(label));
}

const templateFor = /* @__PURE__ */ byShape(({ kind, icon, danger }: Shape): Draw =>
  template((bind) => {
    const label = bind(({ action }) => action.label);
    const control: Element = icon
      ? fa(icon).with(asTag(kind === "link" ? "a" : "button"), { title: label })
      : Button(is("small"), kind !== "link" && { type: kind === "post" ? "submit" : "button" }, label);
    control.with({
      class: danger && "bk-danger",
      "aria-label": bind(({ action, about }) => `${action.label} ${about}`),
    });
    const address = bind(({ action }) => action.post ?? action.href);
    if (kind === "link") return control.with({ href: address });
    if (kind === "post") return form({ method: "post", action: address }, hiddenInputs, control);
    const text = bind(({ action }) => action.confirm);
    return withId((id) => [control.with({ popovertarget: id }), question(id, address, text, label)]);
  }),
);

/** The dialog in which the script asks a row's question. */
export const questionDialog = /* @__PURE__ */ byShape(() =>
  confirmation({ title: say("confirm") }, null, { "data-bk-row-question": "" }).prepare(),
);

function menu(actions: readonly Action[], about: string): Content {
  return withId((menuId) => {
    const questions: Content[] = [];
    const items = actions.map(({ label, icon, danger, href, post, confirm }, index) => {
      const content = [{ class: danger && "bk-danger" }, icon && Icon(icon), label];
      if (post === undefined) return a({ href }, content);
      if (confirm === undefined) return PostForm({ action: post }, button({ type: "submit" }, content));
      const id = menuId.map((id) => `${id}-${index + 1}`);
      questions.push(question(id, post, confirm, label));
      return button({ type: "button", popovertarget: id }, content);
    });
    const toggle = part("button", is("small"), { class: "bk-bare", "aria-label": say("moreActions", { name: about }) });
    return [Dropdown(is("right"), Icon("ellipsis"), toggle, items), questions];
  });
}

/** Gives a function that draws the actions of the row with a name. */
export function actionDrawer(): (actions: readonly Action[], about: string) => Content {
  // A row mostly has the actions of the row above, which saves looking their templates up.
  const above: (Shape & { draw: Draw })[] = [];
  const drawerFor = (action: Action, place: number): Draw => {
    const [{ icon, danger }, kind, last] = [action, kindOf(action), above[place]] as const;
    if (last?.kind === kind && last.icon === icon && last.danger === danger) return last.draw;
    return (above[place] = { kind, icon, danger, draw: templateFor({ kind, icon, danger }) }).draw;
  };
  return (actions, about) => {
    const direct = actions.length > PLACES ? actions.slice(0, PLACES - 1) : actions;
    const drawn = direct.map((action, place) => drawerFor(action, place)({ action, about }));
    return direct === actions ? drawn : [drawn, menu(actions.slice(direct.length), about)];
  };
}

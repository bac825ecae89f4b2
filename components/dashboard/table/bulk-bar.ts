import type { Content, Id } from "../../../core/index.js";
import { button, input, p, span } from "../../../core/tags/html.js";
import { Checkbox, is, opensModal } from "../../index.js";
import { PostForm } from "../form/post-form.js";
import { say, wordForScript } from "../say.js";
import { counted } from "../values/locale.js";
import { plainButton } from "../widgets/action.js";
import { confirmation } from "../widgets/confirm-dialog.js";
import { rowKeyOf } from "./columns.js";
import { IN_FORCE, inForce } from "./query.js";
import type { View } from "./view.js";

/** It belongs to the bulk form by id, since a form around the table could not hold the rows' own forms. */
export function rowCheckbox<Row>({ spec, formId }: View<Row>, row: Row, name: string): Content {
  const value = rowKeyOf(spec, row);
  return input({ type: "checkbox", form: formId, name: "selected", value, "aria-label": say("selectRow", { name }) });
}

export function pageCheckbox<Row>({ formId }: View<Row>): Content {
  return input({ type: "checkbox", form: formId, class: "bk-pick-page", "aria-label": say("selectPage") });
}

/** Says how many rows an action covers. Until the script words it, the stylesheet counts the ticks. */
function coverage<Row>({ spec, total, more }: View<Row>): Content {
  return [
    p({ class: "bk-covers-ticked" }, wordForScript("covers"), span(say("coversTicked"))),
    p({ class: "bk-covers-all" }, more ? say("coversAll") : say("covers", { count: counted(total, spec) })),
  ];
}

/** The bar with the bulk actions, and their confirmations. Those go after the rows, where the ticks can be counted. */
export function bulkParts<Row>(view: View<Row>): { bar?: Content; dialogs?: Content } {
  const { spec, rows, total, more, formId } = view;
  if (!spec.bulkActions?.length) return {};
  const count = counted(total, spec);
  const actions = spec.bulkActions.map((action, index) => {
    const { label, danger, confirm: title } = action;
    const post = view.withState(action.post);
    const own = plainButton(action, undefined, is("small"));
    if (title === undefined) return { button: own.with({ type: "submit", formaction: post }) };
    const id: Id = formId.map((id) => `${id}-${index + 1}`);
    return {
      button: own.with(opensModal(id)),
      dialog: confirmation({ title, post, label, danger }, formId, { id }, coverage(view)),
    };
  });
  const all = (more || total > rows.length) && [
    Checkbox({ name: "all", value: "1" }, more ? say("selectEveryMatch") : say("selectAllMatching", { total: count })),
    !more && input({ type: "hidden", name: "bk-total", value: total }),
    inForce(view).map((value) => input({ type: "hidden", name: IN_FORCE, value })),
  ];
  const bar = PostForm(
    // After Back, a browser would tick the boxes that were ticked by their places, where other rows may be by now.
    { class: "bk-bulk", id: formId, autocomplete: "off" },
    // Enter in a checkbox presses a form's first submit button, and would skip its confirmation. This one does nothing.
    button({ type: "submit", formmethod: "dialog", hidden: true }, say("apply")),
    span({ class: "bk-count", role: "status" }, wordForScript("selected"), {
      "data-bk-all": say("selected", { count: more ? { ...count, text: `${count.text}+` } : count }),
    }),
    all,
    actions.map(({ button }) => button),
  );
  return { bar, dialogs: actions.map(({ dialog }) => dialog) };
}

import { type Content, type Id, template } from "../../../core/index.js";
import { button, input, p, span } from "../../../core/tags/html.js";
import { Checkbox, is, opensModal } from "../../index.js";
import { PostForm } from "../form/post-form.js";
import { say, wordForScript } from "../say.js";
import { byShape } from "../shapes.js";
import { counted } from "../values/locale.js";
import { type Action, plainButton } from "../widgets/action.js";
import { confirmation } from "../widgets/confirm-dialog.js";
import { IN_FORCE, inForce } from "./query.js";
import type { View } from "./view.js";

export function pageCheckbox<Row>({ formId }: View<Row>): Content {
  return input({ type: "checkbox", form: formId, class: "bk-pick-page", "aria-label": say("selectPage") });
}

/** An action, with its address as the table has amended it. */
interface Filling {
  action: Action;
  formId: Id;
  dialogId: Id;
  /** Says how many rows match in all. */
  coversAll: Content;
}

const templatesFor = /* @__PURE__ */ byShape((shape: Pick<Action, "icon" | "danger"> & { asks: boolean }) => ({
  button: template<Filling>((bind) =>
    plainButton(
      shape,
      span(bind(({ action }) => action.label)),
      is("small"),
      shape.asks
        ? opensModal(bind(({ dialogId }) => dialogId))
        : { type: "submit", formaction: bind(({ action }) => action.post) },
    ),
  ),
  dialog: template<Filling>((bind) => {
    const [title, post, label] = (["confirm", "post", "label"] as const).map((name) =>
      bind(({ action }) => action[name]),
    );
    return confirmation(
      { title, post, label, danger: shape.danger },
      bind(({ formId }) => formId),
      { id: bind(({ dialogId }) => dialogId) },
      // Until the script words it, the stylesheet counts the ticks.
      p({ class: "bk-covers-ticked" }, wordForScript("covers"), span(say("coversTicked"))),
      p(
        { class: "bk-covers-all" },
        bind(({ coversAll }) => coversAll),
      ),
    );
  }),
}));

/** The bar with the bulk actions, and their confirmations. Those go after the rows, where the ticks can be counted. */
export function bulkParts<Row>(view: View<Row>): { bar?: Content; dialogs?: Content } {
  const { spec, rows, total, more, formId } = view;
  if (!spec.bulkActions?.length) return {};
  const count = counted(total, spec);
  const coversAll = more ? say("coversAll") : say("covers", { count });
  const actions = spec.bulkActions.map((given, index) => {
    const asks = given.confirm !== undefined;
    const { button, dialog } = templatesFor({ icon: given.icon, danger: given.danger, asks });
    const action = { ...given, post: view.withState(given.post) };
    const filling = { action, formId, dialogId: formId.map((id) => `${id}-${index + 1}`), coversAll };
    return { button: button(filling), dialog: asks && dialog(filling) };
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

import {
  AssetsFor,
  component,
  type ComponentElement,
  type ComponentItem,
  type Content,
  part,
  type TextValue,
} from "../../../core/index.js";
import { div, h2 } from "../../../core/tags/html.js";
import { Box, Button, Buttons, closesModal, is, Modal, type ModifiersOf } from "../../index.js";
import { STYLED } from "../assets.js";
import { PostForm } from "../form/post-form.js";
import { say } from "../say.js";

/** What to ask, and what to do on a yes. */
export interface ConfirmSpec {
  /** The question. */
  title: string;
  /** The address that confirming posts to. */
  post: string;
  /** The text of the button that confirms. Default: "Confirm". */
  label?: string | undefined;
  danger?: boolean | undefined;
}

type Modifiers = ModifiersOf<"modal">;

/** With the id of a `form`, confirming posts that, and not one of the dialog's own. With `null`, a script names one. */
export function confirmation(
  { title, post, label, danger }: { title: Content; post?: TextValue; label?: Content; danger?: boolean | undefined },
  form: TextValue,
  ...items: ComponentItem<Modifiers, "dialog">[]
): ComponentElement<Modifiers, "dialog"> {
  const Dialog = component<Modifiers, "dialog">("dialog.modal.bk-confirm", {
    arrange(children, self) {
      const [heading, text] = [self.id.map((id) => `${id}-title`), self.id.map((id) => `${id}-text`)];
      const content = [
        h2({ id: heading }, title),
        children.length > 0 && div({ id: text }, children),
        // "Cancel" comes first, and so has the focus: a hasty Enter does no harm.
        Buttons(
          is("right"),
          Button(closesModal(), say("cancel")),
          Button(
            is(danger ? "danger" : "link"),
            { type: "submit", form, formaction: form && post },
            label ?? say("confirm"),
          ),
        ),
      ];
      const modal = Modal(
        {
          class: self.root.getAttribute("class") as string,
          role: "alertdialog",
          "aria-labelledby": heading,
          "aria-describedby": children.length > 0 ? text : undefined,
        },
        self.takeAttributes(),
        part("close", { hidden: true }),
        Box(form === undefined ? PostForm({ action: post }, content) : content),
      );
      self.wrap((root) => [STYLED, AssetsFor(root), modal]);
      return undefined;
    },
  });
  return Dialog(...items);
}

/**
 * A modal that asks before it posts. Open it with `opensModal`. Content explains the question, and may hold inputs.
 * @example ConfirmDialog({ title: "Delete order 7?", post: "/orders/7/delete", label: "Delete", danger: true }, { id: "sure" })
 */
export function ConfirmDialog(
  spec: ConfirmSpec,
  ...items: ComponentItem<Modifiers, "dialog">[]
): ComponentElement<Modifiers, "dialog"> {
  return confirmation(spec, undefined, ...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(ConfirmDialog, { _props: ["...danger label post title"] });

import { type ComponentItem, type Content, type Id, withId } from "../../../core/index.js";
import type { IconName } from "../../../icons/index.js";
import { Button, Icon, is, type ModifiersOf, opensModal } from "../../index.js";
import { PostForm } from "../form/post-form.js";
import { confirmation } from "./confirm-dialog.js";

/** Something that a visitor can do: follow a link, or post to an address. */
export type Action = { label: string; icon?: IconName; danger?: boolean } & (
  | { href: string; post?: undefined; confirm?: undefined }
  | {
      post: string;
      href?: undefined;
      /** A question to ask first. */
      confirm?: string;
    }
);

type ButtonItem = ComponentItem<ModifiersOf<"button">, "button">;

interface Setting {
  /** The row that the action is about. With an icon, the button then shows only that. */
  about?: string;
  /** The form to post, in place of one of its own. */
  form?: Id;
}

export function actionButton(
  { label, icon, danger, href, post, confirm }: Action,
  { about, form }: Setting,
  ...items: ButtonItem[]
): Content {
  const isBare = about !== undefined && icon !== undefined;
  const button = Button(
    about !== undefined && [is("small"), { "aria-label": `${label} ${about}` }],
    { class: { "bk-bare": isBare, "bk-danger": danger }, title: isBare && label },
    icon && Icon(icon),
    !isBare && label,
    ...items,
  );
  if (post === undefined) return button.with({ href });
  if (confirm !== undefined)
    return withId((id) => [
      button.with(opensModal(id)),
      confirmation({ title: confirm, post, label, danger }, form, { id }),
    ]);
  return form
    ? button.with({ type: "submit", formaction: post })
    : PostForm({ class: "bk-inline", action: post }, button.with({ type: "submit" }));
}

/**
 * A button for an action, with its form and its confirmation if it has them. Items go to the button.
 * @example ActionButton({ label: "Delete", icon: "trash", post: "/orders/7/delete", confirm: "Delete order 7?", danger: true })
 */
export function ActionButton(action: Action, ...items: ButtonItem[]): Content {
  return actionButton(action, {}, ...items);
}

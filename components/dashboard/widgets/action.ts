import { type ComponentItem, type Content, withId } from "../../../core/index.js";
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

/** The button alone, which does nothing yet. `about` names a row; with an icon, the button then shows only that. */
export function plainButton({ label, icon, danger }: Action, about: string | undefined, ...items: ButtonItem[]) {
  const isBare = about !== undefined && icon !== undefined;
  return Button(
    about !== undefined && [is("small"), { "aria-label": `${label} ${about}` }],
    { class: { "bk-bare": isBare, "bk-danger": danger }, title: isBare && label },
    icon && Icon(icon),
    !isBare && label,
    ...items,
  );
}

/** The button, with its form or its confirmation. */
export function actionButton(action: Action, about: string | undefined, ...items: ButtonItem[]): Content {
  const { label, danger, href, post, confirm } = action;
  const button = plainButton(action, about, ...items);
  if (post === undefined) return button.with({ href });
  if (confirm === undefined) return PostForm({ class: "bk-inline", action: post }, button.with({ type: "submit" }));
  return withId((id) => [
    button.with(opensModal(id)),
    confirmation({ title: confirm, post, label, danger }, undefined, { id }),
  ]);
}

/**
 * A button for an action, with its form and its confirmation if it has them. Items go to the button.
 * @example ActionButton({ label: "Delete", icon: "trash", post: "/orders/7/delete", confirm: "Delete order 7?", danger: true })
 */
export function ActionButton(action: Action, ...items: ButtonItem[]): Content {
  return actionButton(action, undefined, ...items);
}

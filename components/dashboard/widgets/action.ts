import { type ComponentItem, type Content, withId } from "../../../core/index.js";
import type { IconName } from "../../../icons/index.js";
import { Button, Icon, type ModifiersOf, opensModal } from "../../index.js";
import { PostForm } from "../form/post-form.js";
import { confirmation } from "./confirm-dialog.js";

interface ActionLook {
  label: string;
  icon?: IconName;
  danger?: boolean;
}

interface LinkAction extends ActionLook {
  href: string;
  post?: undefined;
  confirm?: undefined;
}

export interface PostAction extends ActionLook {
  post: string;
  href?: undefined;
  /** A question to ask first. */
  confirm?: string;
}

/** Something that a visitor can do: follow a link, or post to an address. */
export type Action = LinkAction | PostAction;

type ButtonItem = ComponentItem<ModifiersOf<"button">, "button">;

/** The button alone, which does nothing yet. */
export function plainButton({ icon, danger }: Pick<Action, "icon" | "danger">, label: Content, ...items: ButtonItem[]) {
  return Button({ class: danger && "bk-danger" }, icon && Icon(icon), label, ...items);
}

/**
 * A button for an action, with its form and its confirmation if it has them. Items go to the button.
 * @example ActionButton({ label: "Delete", icon: "trash", post: "/orders/7/delete", confirm: "Delete order 7?", danger: true })
 */
export function ActionButton(action: Action, ...items: ButtonItem[]): Content {
  const { label, danger, href, post, confirm } = action;
  const button = plainButton(action, label, ...items);
  if (post === undefined) return button.with({ href });
  if (confirm === undefined) return PostForm({ class: "bk-inline", action: post }, button.with({ type: "submit" }));
  return withId((id) => [
    button.with(opensModal(id)),
    confirmation({ title: confirm, post, label, danger }, undefined, { id }),
  ]);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(ActionButton, { _props: ["...confirm danger href icon label post"] });

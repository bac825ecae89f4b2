import type { Element } from "../../core/index.js";

/** Bulma sizes the members of a group with `are-small`, and not `is-small`. */
export function sizeMembers(group: Element): void {
  const size = ["small", "medium", "large"].find((name) => group.hasClass(`is-${name}`));
  if (size) group.removeClass(`is-${size}`).toggleClass(`are-${size}`, true);
}

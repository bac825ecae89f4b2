import type { Color, Size } from "bulmakit";

export const COLORS = ["primary", "link", "info", "success", "warning", "danger"] as const satisfies Color[];
export const SIZES = ["small", "medium", "large"] as const satisfies Size[];

/** A control that picks one of the options, or none. */
export function choice(options: readonly (string | number)[]) {
  return { control: "select", options: [...options] } as const;
}

const alignment = "Where it stands in its line. Default: start.";

/** What a control means wherever it has this name. A doc comment on a story's type for its args takes its place. */
export const SHARED_CONTROLS: Record<string, string> = {
  align: alignment,
  alignment,
  checked: "Starts switched on.",
  color: "One of Bulma's colours, given with `is`.",
  disabled: "Stops it from being used.",
  dismissible: "Adds a `Dismiss` button, which removes it.",
  fullwidth: 'Takes the width of its parent, with `is("fullwidth")`.',
  gap: "The space between its parts, in Bulma's steps. Default: 0.75rem.",
  label: "The text that names it.",
  light: 'Uses the pale shade of its colour, with `is("light")`.',
  mobile: 'Stays side by side on a phone, with `is("mobile")`.',
  multiple: "Lets the visitor choose several.",
  placeholder: "The hint that shows while it is empty.",
  right: 'Lines up with the right edge of its button, with `is("right")`.',
  rounded: 'Rounds its corners fully, with `is("rounded")`.',
  size: "Its size, given with `is`. Default: normal.",
  text: "Its content. It is escaped, so markup shows as text.",
  title: "Its heading.",
  up: 'Opens above its button, with `is("up")`.',
  value: "The value that it starts with.",
};

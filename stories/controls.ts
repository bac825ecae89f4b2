import type { Color, Size } from "bulmakit";

export const COLORS = ["primary", "link", "info", "success", "warning", "danger"] as const satisfies Color[];
export const SIZES = ["small", "medium", "large"] as const satisfies Size[];

/** A control that picks one of the options, or none. */
export function choice(options: readonly (string | number)[]) {
  return { control: "select", options: [...options] } as const;
}

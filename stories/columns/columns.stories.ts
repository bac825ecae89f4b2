import { Column, Columns, each, has, is, Notification, spacing } from "bulmakit";
import type { Meta, Story } from "bulmakit/storybook";
import { choice } from "../controls.js";

interface Args {
  /** The width of the first column. Default: an equal share. */
  first?: "narrow" | "one-quarter" | "half" | "8";
  gap?: "0" | "1" | "8";
  mobile: boolean;
}

const tile = (label: string | number) => Notification(is("info"), has("text-centered"), spacing("p-3"), label);

export default { title: "Columns/Columns" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { first: "half", mobile: true },
  argTypes: { first: choice(["narrow", "one-quarter", "half", "8"]), gap: choice(["0", "1", "8"]) },
  render: ({ first, gap, mobile }) =>
    Columns(is(gap, mobile && "mobile"), Column(is(first), tile("First")), tile("Second"), tile("Third")),
};

export const Variants: Story = {
  render: () => [
    Columns(tile("Stacked"), tile("on phones")),
    each(["two-thirds", "half", "4", "narrow"] as const, (size) =>
      Columns(is("mobile"), Column(is(size), tile(size)), tile("auto")),
    ),
    Columns(is("mobile"), Column(is("half", "offset-one-quarter"), tile("offset"))),
    Columns(is("mobile", "gapless"), tile("gapless"), tile("gapless")),
    Columns(
      is("mobile", "multiline", "centered"),
      each([1, 2, 3, 4, 5], (count) => Column(is("half-mobile", "one-third-tablet"), tile(count))),
    ),
  ],
};

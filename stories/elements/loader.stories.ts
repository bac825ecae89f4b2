import { is, Level, Loader } from "bulmakit";
import type { Meta, Story } from "bulmakit/storybook";

interface Args {
  size: "size-1" | "size-3" | "size-6";
  /** Its name for screen readers. */
  label: string;
}

export default { title: "Elements/Loader" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { size: "size-3", label: "Loading orders" },
  argTypes: { size: { control: "select", options: ["size-1", "size-3", "size-6"] } },
  render: ({ size, label }) => Loader(is(size), { "aria-label": label }),
};

export const Variants: Story = {
  render: () => Level(is("mobile"), Loader(), Loader(is("size-3")), Loader(is("size-1"))),
};

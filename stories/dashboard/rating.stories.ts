import { Block, Field, is } from "bulmakit";
import { Rating } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";

export default { title: "Dashboard/Controls/Rating" } satisfies Meta;

export const Playground: Story<{
  value: number;
  /** How many stars it has. Default: 5. */
  max: number;
  /** Gives it a `name`, which makes it a control. */
  editable: boolean;
}> = {
  args: { value: 3, max: 5, editable: true },
  render: ({ value, max, editable }) => Field("Service", Rating(value, { max }, editable && { name: "service" })),
};

export const Variants: Story = {
  render: () => [
    Block(Rating(4.5, "128 reviews")),
    Block(Rating(2.2, is("small")), " ", Rating(2.2, is("large"))),
    Field("Not set", Rating(null, { name: "food" })),
    Field("Required, out of ten", Rating(7, { name: "wine", max: 10, required: true })),
    Field("Disabled", Rating(4, { name: "room", disabled: true })),
  ],
};

import { Button, is } from "bulmakit";
import { type FormSpec, Wizard } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";
import * as z from "zod";

const schema = z.object({
  shop: z.string(),
  color: z.string(),
  plan: z.string(),
  seats: z.number(),
  password: z.string(),
});

const setUp: FormSpec<typeof schema> = {
  schema,
  fields: {
    shop: { label: "Name of the shop", required: true, half: true },
    color: { label: "Brand colour", type: "color", half: true },
    plan: { label: "Plan", type: "segmented", options: ["Solo", "Team"], required: true },
    seats: { label: "Seats", type: "number", steppers: true, when: { plan: "Team" }, half: true },
    password: { label: "Password", type: "password", showable: true, required: true },
  },
  sections: [
    { label: "Shop", help: "You can change these later.", fields: ["shop", "color"] },
    { label: "Plan", fields: ["plan", "seats"] },
    { label: "Account", fields: ["password"] },
  ],
};

export default { title: "Dashboard/Forms/Wizard" } satisfies Meta;

export const Playground: Story<{
  /** The value of the field `shop`. */
  shop: string;
}> = {
  args: { shop: "Harbour Goods" },
  render: ({ shop }) => Wizard({ ...setUp, values: { shop, color: "#3366ff" } }, Button(is("link"), "Open the shop")),
};

/** A wizard shows the first step that has an error. */
export const Variants: Story = {
  render: () => Wizard({ ...setUp, values: { plan: "Team", seats: 0 }, errors: { seats: "A team has two or more." } }),
};

import { Button, is } from "bulmakit";
import { Form } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";
import * as z from "zod";

export default { title: "Dashboard/Form" } satisfies Meta;

export const Playground: Story<{ name: string; failed: boolean }> = {
  args: { name: "Desk lamp", failed: false },
  render: ({ name, failed }) =>
    Form(
      {
        schema: z.object({ name: z.string(), price: z.number() }),
        fields: {
          name: { label: "Name", required: true },
          price: { label: "Price", type: "number", help: "In euros." },
        },
        values: { name },
        errors: failed ? { price: "Enter a number." } : {},
      },
      Button(is("link"), { type: "submit" }, "Save"),
    ),
};

export const Variants: Story = {
  render: () =>
    Form({
      schema: z.record(z.string(), z.unknown()),
      fields: {
        name: { label: "Text", required: true, half: true },
        day: { label: "Date", type: "date", half: true },
        size: { label: "Select", type: "select", options: ["S", "M", "L"], half: true },
        city: { label: "Searchable", type: "searchable", options: ["Lisbon", "Oslo", "Zürich"], half: true },
        plan: { label: "Radios", type: "radios", options: { free: "Free", paid: "Paid" }, half: true },
        days: { label: "Checkboxes", type: "checkboxes", options: ["Mon", "Tue"], half: true },
        stay: { label: "Date range", type: "date-range", half: true },
        tags: { label: "Tags", type: "tags", half: true },
        note: { label: "Textarea", type: "textarea" },
        photo: { label: "File", type: "file" },
        terms: { label: "Checkbox", type: "checkbox", half: true },
        news: { label: "Switch", type: "switch", half: true },
      },
      values: { day: "2030-01-31", plan: "paid", tags: ["new", "sale"], news: true },
      errors: { name: "This is required.", stay: "The end is before the start.", days: "Choose a day." },
    }),
};

import { Box, Breadcrumb, Button, is } from "bulmakit";
import { Form, type FormSpec, PageHeader } from "bulmakit/dashboard";
import { a } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";
import * as z from "zod";
import { CUSTOMERS, layout, STATUSES, wholePage } from "./shop.js";

const schema = z.object({
  customer: z.string(),
  status: z.string(),
  placed: z.iso.date(),
  lines: z.array(z.object({ product: z.string(), quantity: z.int().min(1) })),
  note: z.string().optional(),
});

const orderForm: FormSpec<typeof schema> = {
  schema,
  fields: {
    customer: { label: "Customer", type: "searchable", options: CUSTOMERS, required: true },
    status: { label: "Status", type: "select", options: STATUSES, required: true, half: true },
    placed: { label: "Placed", type: "date", required: true, half: true },
    lines: {
      label: "Lines",
      type: "rows",
      fields: {
        product: { label: "Product", required: true },
        quantity: { label: "Quantity", type: "number", required: true, half: true },
      },
    },
    note: { label: "Note", type: "textarea" },
  },
};

/** A form with repeated rows. `readForm(orderForm, request)` reads and checks what it posts. */
export default { title: "Pages/Form", parameters: { ...wholePage("/orders/1001/edit") } } satisfies Meta;

export const Page: Story = {
  render: () =>
    layout(
      PageHeader("Edit order 1001", Breadcrumb(a({ href: "/orders" }, "Orders"), "1001")),
      Box(
        Form(
          {
            ...orderForm,
            values: {
              customer: "Amber Bakery",
              status: "paid",
              placed: "2030-01-14",
              lines: [{ product: "Desk lamp", quantity: 2 }],
            },
          },
          Button(is("link"), { type: "submit" }, "Save"),
          Button({ href: "/orders" }, "Cancel"),
        ),
      ),
    ),
};

import { Box, Button, is } from "bulmakit";
import { Form, type FormSpec, type FormState, PageHeader } from "bulmakit/dashboard";
import { PRODUCTS, STATUSES } from "../data/catalogue.js";
import { customerOptions } from "../data/customers.js";
import { type Order, orderSchema } from "../data/orders.js";
import { Trail } from "./record-parts.js";

export const orderForm = (): FormSpec<typeof orderSchema> => ({
  schema: orderSchema,
  fields: {
    customerId: { label: "Customer", type: "searchable", options: customerOptions(), required: true, half: true },
    product: { label: "Product", type: "select", options: Object.keys(PRODUCTS), required: true, half: true },
    quantity: { label: "Quantity", type: "number", required: true, half: true },
    total: { label: "Total", type: "number", help: "In euros.", required: true, half: true },
    placed: { label: "Placed", type: "date", required: true, half: true },
    status: { label: "Status", type: "select", options: STATUSES, required: true, half: true },
    note: { label: "Note", type: "textarea" },
  },
});

export function OrderForm(order?: Order, state?: FormState) {
  const values = order ?? { quantity: 1, status: "open", placed: new Date() };
  return [
    PageHeader(order ? `Edit order ${order.id}` : "New order", Trail("Orders", order ? `${order.id}` : "New")),
    Box(
      Form(
        { ...orderForm(), values, ...state },
        Button(is("link"), { type: "submit" }, "Save"),
        Button({ href: order ? `/orders/${order.id}` : "/orders" }, "Cancel"),
      ),
    ),
  ];
}

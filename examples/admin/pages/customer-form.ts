import { Box, Button, is } from "bulmakit";
import { Form, type FormSpec, type FormState, PageHeader } from "bulmakit/dashboard";
import { COUNTRIES } from "../data/catalogue.js";
import { type Customer, customerSchema } from "../data/customers.js";
import { Trail } from "./record-parts.js";

export const customerForm: FormSpec<typeof customerSchema> = {
  schema: customerSchema,
  fields: {
    name: { label: "Name", required: true, half: true },
    email: { label: "Email", type: "email", required: true, half: true },
    country: { label: "Country", type: "select", options: COUNTRIES, required: true, half: true },
    tags: { label: "Tags", type: "tags", help: "Press Enter or type a comma after each.", half: true },
    newsletter: { label: "Send the newsletter", type: "switch" },
  },
};

export function CustomerForm(customer?: Customer, state?: FormState) {
  const back = customer ? `/customers/${customer.id}` : "/customers";
  return [
    PageHeader(customer ? `Edit ${customer.name}` : "New customer", Trail("Customers", customer?.name ?? "New")),
    Box(
      Form(
        { ...customerForm, values: customer, ...state },
        Button(is("link"), { type: "submit" }, "Save"),
        Button({ href: back }, "Cancel"),
      ),
    ),
  ];
}

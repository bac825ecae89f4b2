import { csvResponse, parseTableQuery, readForm } from "bulmakit/dashboard";
import { toResponse } from "bulmakit/server";
import { type Context, Hono } from "hono";
import { type Customer, deleteCustomer, isEmailTaken, saveCustomer } from "../data/customers.js";
import { done, page, stateOf } from "../layout.js";
import { CustomerDetail } from "../pages/customer-detail.js";
import { CustomerForm, customerForm } from "../pages/customer-form.js";
import { CustomerList, customers, customerTable } from "../pages/customer-list.js";
import { found } from "./found.js";

const customerOf = (c: Context) => found(customers.find(c.req.param("id") ?? ""));

async function save(c: Context, customer?: Customer) {
  const result = await readForm(customerForm, c.req.raw);
  if (!result.ok) return page(c, CustomerForm(customer, result), 422);
  if (isEmailTaken(result.value.email, customer?.id)) {
    return page(c, CustomerForm(customer, { ...result, errors: { email: "Another customer has this address." } }), 422);
  }
  return done(c, `/customers/${saveCustomer(result.value, customer?.id)}`, `${result.value.name} saved.`);
}

export const customerRoutes = new Hono()
  .get("/", (c) => page(c, CustomerList()))
  .get("/export", (c) =>
    toResponse(csvResponse(customerTable, customers.all(parseTableQuery(customerTable, c.req.url)), "customers.csv"), {
      request: c,
    }),
  )
  .get("/new", (c) => page(c, CustomerForm()))
  .post("/new", (c) => save(c))
  .get("/:id", (c) => page(c, CustomerDetail(customerOf(c))))
  .get("/:id/edit", (c) => page(c, CustomerForm(customerOf(c))))
  .post("/:id/edit", (c) => save(c, customerOf(c)))
  .post("/:id/delete", (c) => {
    const { id, name } = customerOf(c);
    deleteCustomer(id);
    return done(c, `/customers${stateOf(c)}`, `${name} deleted.`);
  });

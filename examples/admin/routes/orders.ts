import { csvResponse, parseTableQuery, readForm, readSelection } from "bulmakit/dashboard";
import { toResponse } from "bulmakit/server";
import { type Context, Hono } from "hono";
import { deleteOrders, type Order, saveOrder, shipOrders } from "../data/orders.js";
import { done, page, stateOf } from "../layout.js";
import { count } from "../pages/formats.js";
import { OrderDetail } from "../pages/order-detail.js";
import { OrderForm, orderForm } from "../pages/order-form.js";
import { OrderList, orders, orderTable } from "../pages/order-list.js";
import { found } from "./found.js";

const orderOf = (c: Context) => found(orders.find(c.req.param("id") ?? ""));
const selected = async (c: Context) => orders.ids(await readSelection(orderTable, c.req.raw));
const backToList = (c: Context, message: string) => done(c, `/orders${stateOf(c)}`, message);

async function save(c: Context, order?: Order) {
  const result = await readForm(orderForm(), c.req.raw);
  if (!result.ok) return page(c, OrderForm(order, result), 422);
  return done(c, `/orders/${saveOrder(result.value, order?.id)}`, "Order saved.");
}

export const orderRoutes = new Hono()
  .get("/", (c) => page(c, OrderList()))
  .get("/export", (c) =>
    toResponse(csvResponse(orderTable, orders.all(parseTableQuery(orderTable, c.req.url)), "orders.csv"), {
      request: c,
    }),
  )
  .post("/ship", async (c) => backToList(c, `${count(shipOrders(await selected(c)), "order")} marked as shipped.`))
  .post("/delete", async (c) => backToList(c, `${count(deleteOrders(await selected(c)), "order")} deleted.`))
  .get("/new", (c) => page(c, OrderForm()))
  .post("/new", (c) => save(c))
  .get("/:id", (c) => page(c, OrderDetail(orderOf(c))))
  .get("/:id/edit", (c) => page(c, OrderForm(orderOf(c))))
  .post("/:id/edit", (c) => save(c, orderOf(c)))
  .post("/:id/delete", (c) => backToList(c, `${count(deleteOrders(`[${orderOf(c).id}]`), "order")} deleted.`));

import { each, Tag, Tags } from "bulmakit";
import type { AdminOptions } from "bulmakit/admin";
import * as z from "zod";
import { COUNTRIES, PRODUCTS, STATUS_COLORS, STATUSES } from "./data/catalogue.js";
import type { Shop } from "./data/database.js";

const EUROS = { type: "money", currency: "EUR" } as const;
const SALES = { status: ["open", "paid", "shipped"] };

export const resources: AdminOptions<Shop, string>["resources"] = {
  customers: {
    singular: "Customer",
    fields: {
      name: { maxLength: 80 },
      email: { type: "email" },
      country: { options: COUNTRIES },
      tags: {
        help: "With commas between them.",
        cell: ({ tags }) => tags && Tags(each(tags.split(","), (tag) => Tag(tag.trim()))),
      },
      newsletter: { type: "boolean" },
    },
    sort: { key: "name" },
    drawer: true,
    can: true,
  },
  orders: {
    singular: "Order",
    icon: "cart-shopping",
    fields: {
      id: { label: "Order" },
      customerId: {},
      status: {
        options: STATUSES,
        sortBy: "options",
        default: "open",
        colors: STATUS_COLORS,
      },
      placed: { type: "date" },
      total: { ...EUROS, total: true, views: ["list", "record"] },
      note: { maxLength: 500, views: ["record", "form"] },
    },
    sort: { key: "placed", descending: true },
    figures: {
      revenue: { sum: "total", where: SALES, over: "placed" },
      count: { label: "Orders", over: "placed" },
      averageOrder: { average: "total", where: SALES, over: "placed" },
      refunds: { where: { status: "refunded" }, over: "placed", good: "down" },
      revenueOverTime: { sum: "total", where: SALES, by: "placed" },
      ordersByStatus: { by: "status", over: "placed" },
      latestOrders: { latest: 4, over: "placed" },
      // Columns in the list of customers.
      orders: { per: "customerId", total: true },
      spent: { sum: "total", where: SALES, per: "customerId", total: true },
    },
    chart: "placed",
    rows: { order_lines: { label: "Lines" } },
    actions: {
      ship: {
        label: "Mark shipped",
        icon: "truck",
        on: "bulk",
        can: true,
        run: ({ db, record }) =>
          db.updateTable("orders").set({ status: "shipped" }).where("id", "=", record.id).execute(),
      },
    },
    can: true,
  },
  order_lines: {
    fields: {
      orderId: {},
      product: { options: Object.keys(PRODUCTS) },
      quantity: { schema: z.number().min(1, "Enter at least 1.") },
      amount: { ...EUROS, schema: z.number().min(0, "The amount cannot be negative.") },
    },
    title: "product",
    can: true,
  },
};

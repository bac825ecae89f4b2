import { Box, Button, Column, Columns, Icon, is } from "bulmakit";
import { ActionButton, DetailList, PageHeader, Steps } from "bulmakit/dashboard";
import { a } from "bulmakit/html";
import { latestOrders, type Order } from "../data/orders.js";
import { day, money } from "./formats.js";
import { StatusTag } from "./order-list.js";
import { OrderTimeline, TitledCard, Trail } from "./record-parts.js";

const CURRENT_STEP = { open: 2, paid: 3, shipped: 4 };

export function OrderDetail(order: Order) {
  const { id, status } = order;
  const details = DetailList([
    ["Customer", a({ href: `/customers/${order.customerId}` }, order.customer)],
    ["Product", order.product],
    ["Quantity", order.quantity],
    ["Total", money(order.total)],
    ["Status", StatusTag(order)],
    ["Placed", day(order.placed)],
    ["Note", order.note],
  ]);
  return [
    PageHeader(
      `Order ${id}`,
      Trail("Orders", `${id}`),
      Button({ href: `/orders/${id}/edit` }, Icon("pen"), "Edit"),
      ActionButton({
        label: "Delete",
        icon: "trash",
        post: `/orders/${id}/delete`,
        confirm: `Delete order ${id}?`,
        danger: true,
      }),
    ),
    status !== "refunded" && Box(Steps(CURRENT_STEP[status], "Placed", "Paid", "Shipped")),
    Columns(
      is("desktop"),
      Column(is("two-thirds-desktop"), TitledCard("Details", details)),
      TitledCard("From this customer", OrderTimeline(latestOrders(4, order.customerId))),
    ),
  ];
}

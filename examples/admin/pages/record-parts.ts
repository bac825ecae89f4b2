import { Breadcrumb, Card, CardHeader, type Content, each, Icon, is, when } from "bulmakit";
import { Timeline, TimelineItem } from "bulmakit/dashboard";
import { a, h2, p, time } from "bulmakit/html";
import { STATUS_COLORS, STATUSES } from "../data/catalogue.js";
import type { Order } from "../data/orders.js";
import { day, money } from "./formats.js";

const ICONS = { open: "clock", paid: "credit-card", shipped: "truck", refunded: "rotate-left" } as const;

export const TitledCard = (title: string, ...content: Content[]) => Card(CardHeader(h2(title)), content);

/** The way back from a record to its list. */
export const Trail = (list: "Orders" | "Customers", here: string) =>
  Breadcrumb(a({ href: `/${list.toLowerCase()}` }, list), here);

export function OrderTimeline(orders: Order[]) {
  const event = ({ id, status, product, total, placed }: Order) =>
    TimelineItem(
      is(STATUS_COLORS[status]),
      Icon(ICONS[status]),
      a({ href: `/orders/${id}` }, `${product}, ${money(total)}`),
      time({ datetime: placed }, `${STATUSES[status]} · ${day(placed)}`),
    );
  return when(orders.length > 0, Timeline(each(orders, event))).otherwise(p("No orders yet."));
}

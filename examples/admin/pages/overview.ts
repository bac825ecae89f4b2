import { Button, Card, CardHeader, Column, Columns, type Content, each, Icon, is, when } from "bulmakit";
import {
  BarChart,
  DonutChart,
  LineChart,
  PageHeader,
  Stat,
  type StatSpec,
  Timeline,
  TimelineItem,
} from "bulmakit/dashboard";
import { a, h2, p, time } from "bulmakit/html";
import { STATUS_COLORS, STATUSES } from "../data/catalogue.js";
import { byStatus, daily, latestOrders, monthly, type Totals, totals } from "../data/figures.js";
import { day, EUROS, money } from "./formats.js";

const WHOLE_EUROS = { ...EUROS, maximumFractionDigits: 0 };
const ICONS = { open: "clock", paid: "credit-card", shipped: "truck", refunded: "rotate-left" } as const;

const TitledCard = (title: string, ...content: Content[]) => Card(CardHeader(h2(title)), content);

async function LatestOrders() {
  const events = (await latestOrders()).map(({ id, name, status, total, placed }) =>
    TimelineItem(
      is(STATUS_COLORS[status]),
      Icon(ICONS[status]),
      a({ href: `/orders/${id}` }, `${name}, ${money(total)}`),
      time({ datetime: placed }, `${STATUSES[status]} · ${day(placed)}`),
    ),
  );
  return when(events.length > 0, Timeline(events)).otherwise(p("No orders yet."));
}

export async function Overview() {
  const [now, before, days, months] = await Promise.all([totals(0), totals(30), daily(0), monthly()]);
  const stat = (key: keyof Totals, spec: Omit<StatSpec, "value">) =>
    Stat({
      value: now[key] ?? 0,
      trend: (now[key] ?? 0) / (before[key] ?? 0) - 1,
      sparkline: days.map((one) => one[key]),
      ...spec,
    });
  const stats = [
    stat("revenue", { label: "Revenue", format: WHOLE_EUROS }),
    stat("orders", { label: "Orders" }),
    stat("average", { label: "Average order", format: EUROS }),
    stat("refunds", { label: "Refunds", good: "down" }),
  ];

  const revenue = LineChart({
    label: "Revenue by day",
    labels: days.map((one) => day(one.day, { month: "short", day: "numeric" })),
    series: [
      { name: "Last 30 days", values: days.map((one) => one.revenue) },
      { name: "30 days before", values: (await daily(30)).map((one) => one.revenue), color: "text" },
    ],
    format: WHOLE_EUROS,
    height: 280,
  });
  const statuses = DonutChart({
    label: "Orders by status",
    slices: (await byStatus()).map(({ status, orders }) => ({
      label: STATUSES[status],
      value: orders,
      color: STATUS_COLORS[status],
    })),
  });
  const growth = BarChart({
    label: "Orders by month",
    labels: months.map(({ month }) => day(month, { month: "short" })),
    series: [{ name: "Orders", values: months.map(({ orders }) => orders) }],
  });

  return [
    PageHeader(
      "Overview",
      "The last 30 days, against the 30 before.",
      Button(is("link"), { href: "/orders/new" }, Icon("plus"), "New order"),
    ),
    Columns(
      is("multiline"),
      each(stats, (card) => Column(is("half-tablet", "one-quarter-desktop"), card)),
    ),
    Columns(
      is("desktop"),
      Column(is("two-thirds-desktop"), TitledCard("Revenue", revenue)),
      TitledCard("Orders by status", statuses),
    ),
    Columns(
      is("desktop"),
      Column(is("two-thirds-desktop"), TitledCard("Orders by month", growth)),
      TitledCard("Latest orders", await LatestOrders()),
    ),
  ];
}

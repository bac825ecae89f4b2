import { Button, Column, Columns, each, Icon, is } from "bulmakit";
import { BarChart, DonutChart, LineChart, PageHeader, Stat, type StatSpec } from "bulmakit/dashboard";

import { STATUS_COLORS, STATUSES } from "../data/catalogue.js";
import { byStatus, daily, monthly, type Totals, totals } from "../data/figures.js";
import { latestOrders } from "../data/orders.js";
import { day, EUROS } from "./formats.js";
import { OrderTimeline, TitledCard } from "./record-parts.js";

const WHOLE_EUROS = { ...EUROS, maximumFractionDigits: 0 };

export function Overview() {
  const [now, before, days, months] = [totals(0), totals(30), daily(0), monthly()];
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
      { name: "30 days before", values: daily(30).map((one) => one.revenue), color: "text" },
    ],
    format: WHOLE_EUROS,
    height: 280,
  });
  const statuses = DonutChart({
    label: "Orders by status",
    slices: byStatus().map(({ status, orders }) => ({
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
      TitledCard("Latest orders", OrderTimeline(latestOrders(4))),
    ),
  ];
}

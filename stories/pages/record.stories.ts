import { Box, Breadcrumb, Card, CardHeader, Column, Columns, Icon, is, Tag } from "bulmakit";
import { ActionButton, DataTable, DetailList, PageHeader, Timeline, TimelineItem } from "bulmakit/dashboard";
import { a, h2, time } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";
import { layout, wholePage } from "./shop.js";

/** One record: its details, its lines and its history, with actions beside the title. */
export default { title: "Pages/Record", parameters: { ...wholePage("/orders/1001") } } satisfies Meta;

export const Page: Story = {
  render: () =>
    layout(
      PageHeader(
        "Order 1001",
        Breadcrumb(a({ href: "/orders" }, "Orders"), "1001"),
        ActionButton({ label: "Edit", icon: "pen", href: "/orders/1001/edit" }),
        ActionButton({
          label: "Delete",
          icon: "trash",
          post: "/orders/1001/delete",
          confirm: "Delete order 1001?",
          danger: true,
        }),
      ),
      Columns(
        is("desktop"),
        Column(
          is("two-thirds-desktop"),
          Box(
            DetailList([
              ["Customer", a({ href: "/customers/1" }, "Amber Bakery")],
              ["Status", Tag(is("link", "light"), "Paid")],
              ["Placed", "2030-01-14", { type: "date" }],
              ["Note", null],
            ]),
          ),
          DataTable(
            {
              label: "Lines",
              rows: [
                { product: "Desk lamp", quantity: 2, amount: "96.00" },
                { product: "Stoneware mug", quantity: 6, amount: "87.00" },
              ],
              columns: [
                { key: "product", label: "Product" },
                { key: "quantity", label: "Quantity", type: "number" },
                { key: "amount", label: "Amount", type: "money", currency: "EUR", sum: true },
              ],
            },
            CardHeader(h2("Lines")),
          ),
        ),
        Card(
          CardHeader(h2("History")),
          Timeline(
            TimelineItem(
              is("link"),
              Icon("credit-card"),
              "Paid by card",
              time({ datetime: "2030-01-15" }, "15 January"),
            ),
            TimelineItem(Icon("cart-shopping"), "Placed", time({ datetime: "2030-01-14" }, "14 January")),
          ),
        ),
      ),
    ),
};

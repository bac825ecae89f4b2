import { Button, Icon, is, Tag } from "bulmakit";
import { DataTable, PageHeader } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";
import { CUSTOMERS, layout, STATUSES, wholePage } from "./shop.js";

const orders = Array.from({ length: 48 }, (_, index) => ({
  id: 1001 + index,
  customer: CUSTOMERS[index % 4],
  status: Object.keys(STATUSES)[index % 3],
  placed: new Date(Date.UTC(2030, 0, 1 + index)),
  total: 20 + ((index * 37) % 180),
}));

/** A table that searches, filters, sorts and pages through the address. Give `render` the `url`. */
export default { title: "Pages/List", parameters: { ...wholePage("/orders") } } satisfies Meta;

export const Page: Story = {
  render: () =>
    layout(
      PageHeader("Orders", Button(is("link"), { href: "/orders/new" }, Icon("plus"), "New order")),
      DataTable({
        label: "Orders",
        rows: orders,
        rowKey: "id",
        pageSize: 10,
        columns: [
          { key: "id", label: "Order", sortable: true, href: ({ id }) => `/orders/${id}` },
          { key: "customer", label: "Customer", sortable: true, searchable: true },
          { key: "status", label: "Status", filter: STATUSES, cell: (_, text) => Tag(text) },
          { key: "placed", label: "Placed", type: "date", sortable: true, filterBy: "range" },
          { key: "total", label: "Total", type: "money", currency: "EUR", sortable: true },
        ],
        rowActions: ({ id }) => [
          { label: "Edit", icon: "pen", href: `/orders/${id}/edit` },
          {
            label: "Delete",
            icon: "trash",
            post: `/orders/${id}/delete`,
            confirm: `Delete order ${id}?`,
            danger: true,
          },
        ],
        bulkActions: [{ label: "Mark shipped", icon: "truck", post: "/orders/ship" }],
      }),
    ),
};

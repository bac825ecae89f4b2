import { Button, Icon, is, Tag } from "bulmakit";
import { DataTable, PageHeader, type TableSpec } from "bulmakit/dashboard";
import { STATUS_COLORS, STATUSES } from "../data/catalogue.js";
import { listing } from "../data/listing.js";
import type { Order } from "../data/orders.js";

export const StatusTag = ({ status }: Order) => Tag(is(STATUS_COLORS[status], "light"), STATUSES[status]);

export const orderTable: TableSpec<Order> = {
  label: "Orders",
  rowKey: "id",
  sort: { key: "placed", descending: true },
  columns: [
    { key: "id", label: "Order", sortable: true, searchable: true, href: ({ id }) => `/orders/${id}` },
    { key: "customer", label: "Customer", sortable: true, searchable: true },
    { key: "product", label: "Product", sortable: true, searchable: true },
    { key: "status", label: "Status", filter: STATUSES, cell: StatusTag },
    { key: "placed", label: "Placed", type: "date", sortable: true },
    { key: "total", label: "Total", type: "money", currency: "EUR", sortable: true },
  ],
  rowActions: ({ id }) => [
    { label: "Edit", icon: "pen", href: `/orders/${id}/edit` },
    { label: "Delete", icon: "trash", post: `/orders/${id}/delete`, confirm: `Delete order ${id}?`, danger: true },
  ],
  bulkActions: [
    { label: "Mark shipped", icon: "truck", post: "/orders/ship" },
    { label: "Delete", icon: "trash", post: "/orders/delete", confirm: "Delete the selected orders?", danger: true },
  ],
  exportHref: "/orders/export",
};

export const orders = listing("order_rows", orderTable);

export const OrderList = () => [
  PageHeader("Orders", Button(is("link"), { href: "/orders/new" }, Icon("plus"), "New order")),
  DataTable({ ...orderTable, rows: orders.page }),
];

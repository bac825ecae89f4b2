// A data table with all its controls, against the least that shows the same rows.
import { Icon, render } from "../../dist/node/index.js";
import { DataTable } from "../../dist/node/dashboard.js";
import { a, i, table, tbody, td, tr } from "../../dist/node/html.js";
import { race, report } from "../measure.js";
import { order } from "../pages/data.js";

// No two rows share a day or an amount, so nothing is gained by remembering one.
const rows = Array.from({ length: 100 }, (_, index) => ({
  ...order(index),
  placed: new Date(Date.UTC(2026, 0, 1 + index)).toISOString().slice(0, 10),
  total: Math.round(index * 731.7) / 100,
}));

const spec = {
  label: "Orders",
  rowKey: "id",
  pageSize: 100,
  columns: [
    { key: "id", label: "Order", sortable: true, href: ({ id }) => `/orders/${id}` },
    { key: "customer", label: "Customer", sortable: true, searchable: true },
    { key: "placed", label: "Placed", type: "date", sortable: true },
    { key: "total", label: "Total", type: "money", currency: "EUR", sortable: true },
  ],
  rowActions: ({ id }) => [
    { label: "Edit", icon: "pen", href: `/orders/${id}/edit` },
    { label: "Delete", icon: "trash", post: `/orders/${id}/delete`, confirm: `Delete order ${id}?`, danger: true },
  ],
  bulkActions: [{ label: "Delete", icon: "trash", post: "/orders/delete", confirm: "Delete them?", danger: true }],
};

const days = new Intl.DateTimeFormat("en-US", { dateStyle: "medium", timeZone: "UTC" });
const euros = new Intl.NumberFormat("en-US", { style: "currency", currency: "EUR" });

const plainRow =
  (icon) =>
  ({ id, customer, placed, total }) =>
    tr(
      td(a({ href: `/orders/${id}` }, id)),
      td(customer),
      td(days.format(Date.parse(placed))),
      td(euros.format(total)),
      td(
        a({ href: `/orders/${id}/edit`, "aria-label": `Edit ${id}` }, icon("pen")),
        a({ href: `/orders/${id}/delete`, "aria-label": `Delete ${id}` }, icon("trash")),
      ),
    );

const ways = {
  tags: () => render(table(tbody(rows.map(plainRow((name) => i({ class: `fa-solid fa-${name}` })))))),
  icons: () => render(table(tbody(rows.map(plainRow(Icon))))),
  table: () => render(DataTable({ ...spec, rows, total: 10_000 }), { url: "/orders" }),
};

const { time, ratio } = race(ways, 81);
console.log(`A DataTable of 100 rows, where plain tags take ${time("tags").toFixed(0)} µs`);
report("Time over that of plain tags", ratio("table", "tags"), { atMost: 1.5 });
report("Time over that of plain tags, with Icon in the links", ratio("table", "icons"), { atMost: 1.5 });
report("Size", Buffer.byteLength(ways.table()) / 1000, { atMost: 75, unit: "KB" });

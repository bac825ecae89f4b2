import { CardHeader, Tag } from "bulmakit";
import { DataTable, type TableSpec } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";

const rows = Array.from({ length: 23 }, (_, index) => ({
  id: index + 1,
  name: `${["Desk lamp", "Linen apron", "Stoneware mug"][index % 3]} ${index + 1}`,
  state: index % 4 === 3 ? "draft" : "live",
  stock: index * 130,
  price: 9.5 + index,
  added: `2030-01-${String(index + 1).padStart(2, "0")}`,
}));

const products: TableSpec<(typeof rows)[number]> = {
  label: "Products",
  rowKey: "id",
  columns: [
    { key: "name", label: "Name", sortable: true, searchable: true, href: ({ id }) => `/products/${id}` },
    { key: "state", label: "State", filter: { live: "Live", draft: "Draft" }, cell: (_, text) => Tag(text) },
    { key: "added", label: "Added", type: "date", sortable: true },
    { key: "price", label: "Price", type: "money", currency: "EUR", sortable: true },
  ],
  rowActions: ({ id }) => [{ label: "Edit", icon: "pen", href: `/products/${id}/edit` }],
  bulkActions: [{ label: "Delete", post: "/products/delete", confirm: "Delete the selected products?", danger: true }],
  exportHref: "/products.csv",
};

export default { title: "Dashboard/Data/DataTable" } satisfies Meta;

export const Playground: Story<{
  /** How many rows a page has. Default: 25. */
  pageSize: number;
  /** How numbers and dates are written. Default: the page's Locale. */
  locale: string;
}> = {
  args: { pageSize: 5, locale: "en-US" },
  argTypes: { locale: { control: "select", options: ["en-US", "de-DE", "ja-JP"] } },
  render: ({ pageSize, locale }) => DataTable({ ...products, rows, pageSize, locale }),
};

export const Variants: Story = {
  render: () => [
    DataTable(
      {
        label: "Plain",
        columns: [
          { key: "name", label: "Name" },
          { key: "stock", label: "Stock", type: "number" },
        ],
        rows: rows.slice(0, 2),
      },
      CardHeader("With a heading"),
    ),
    DataTable({ ...products, label: "Empty", rows: [] }),
    DataTable({
      ...products,
      label: "From a database",
      prefix: "db-",
      pageSize: 2,
      rows: rows.slice(0, 2),
      total: 1200,
    }),
  ],
};

const MAKERS = ["Oak & Co", "North Pottery"].map((label, value) => ({ value, label }));

export const FiltersAndTotals: Story = {
  parameters: { bulmakit: { url: "/?state=live&added.from=2030-01-03&maker=1&price.to=30" } },
  render: () =>
    DataTable({
      label: "Stock",
      pageSize: 5,
      rowKeys: ["maker", "id"],
      rows: rows.map((row) => ({ ...row, maker: row.id % 2, featured: row.id % 3 === 0 })),
      columns: [
        { key: "name", label: "Name", searchable: true },
        { key: "state", label: "State", filter: { live: "Live", draft: "Draft" }, filterBy: "choices" },
        { key: "maker", label: "Maker", filterOnly: true, filterBy: { search: () => MAKERS, find: () => MAKERS } },
        { key: "featured", label: "Featured", type: "boolean", filterBy: "yes-no" },
        { key: "added", label: "Added", type: "date", filterBy: "range" },
        { key: "stock", label: "Stock", type: "number", sum: true },
        { key: "price", label: "Price", type: "money", currency: "EUR", filterBy: "range" },
      ],
      rowActions: ({ id }) => [
        { label: "Edit", icon: "pen", href: `/products/${id}/edit` },
        { label: "Print", icon: "print", href: `/products/${id}/label` },
        { label: "Copy", icon: "copy", post: `/products/${id}/copy` },
        { label: "Delete", icon: "trash", post: `/products/${id}/delete`, confirm: "Delete it?", danger: true },
      ],
      bulkActions: [{ label: "Delete", post: "/products/delete", confirm: "Delete these products?", danger: true }],
    }),
};

export const Uncounted: Story = {
  parameters: { bulmakit: { url: "/" } },
  render: () => [
    DataTable({ ...products, label: "A capped count", pageSize: 2, rows: rows.slice(0, 2), total: 1000, more: true }),
    DataTable({ ...products, label: "No count", prefix: "b-", pageSize: 2, rows: rows.slice(0, 2), more: true }),
  ],
};

/** The visitor chooses the columns. The states sort as they are declared, and not by the alphabet. */
export const ChosenColumns: Story = {
  render: () =>
    DataTable({
      ...products,
      rows,
      pageSize: 5,
      chooseColumns: true,
      columns: [
        { key: "name", label: "Name", searchable: true },
        { key: "state", label: "State", filter: { live: "Live", draft: "Draft" }, sortable: true, sortBy: "options" },
        { key: "price", label: "Price", type: "money", currency: "EUR" },
        { key: "stock", label: "Stock", type: "number", startsHidden: true },
      ],
    }),
};

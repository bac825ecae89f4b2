import { Button, Icon, is, spacing } from "bulmakit";
import { type Action, Avatar, DataTable, PageHeader, type TableSpec } from "bulmakit/dashboard";
import { COUNTRIES } from "../data/catalogue.js";
import type { Customer } from "../data/customers.js";
import { listing } from "../data/listing.js";

export const customerActions = ({ id, name }: Customer): Action[] => [
  { label: "Edit", icon: "pen", href: `/customers/${id}/edit` },
  {
    label: "Delete",
    icon: "trash",
    post: `/customers/${id}/delete`,
    confirm: `Delete ${name} and all its orders?`,
    danger: true,
  },
];

const NameCell = ({ name }: Customer) => [Avatar(name, is("small"), spacing("mr-3"), { "aria-hidden": true }), name];

export const customerTable: TableSpec<Customer> = {
  label: "Customers",
  sort: { key: "spent", descending: true },
  columns: [
    {
      key: "name",
      label: "Name",
      sortable: true,
      searchable: true,
      cell: NameCell,
      href: ({ id }) => `/customers/${id}`,
    },
    { key: "email", label: "Email", searchable: true },
    { key: "country", label: "Country", sortable: true, filter: COUNTRIES },
    { key: "orders", label: "Orders", type: "number", sortable: true },
    { key: "spent", label: "Spent", type: "money", currency: "EUR", sortable: true },
  ],
  rowActions: customerActions,
  exportHref: "/customers/export",
};

export const customers = listing("customer_rows", customerTable);

export const CustomerList = () => [
  PageHeader("Customers", Button(is("link"), { href: "/customers/new" }, Icon("plus"), "New customer")),
  DataTable({ ...customerTable, rows: customers.page }),
];

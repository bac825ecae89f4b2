import { DataTable } from "bulmakit/dashboard";

/** A table with this many columns: ids that could break at a hyphen, a long address, and figures. */
export function Ledger(width) {
  const figures = Array.from({ length: width - 2 }, (_, at) => `figure${at}`);
  const rows = Array.from({ length: 25 }, (_, at) => ({
    id: `INV-2030-${1000 + at}`,
    address: at === 0 ? `https://example.com/${"path".repeat(50)}` : "Harbour Road 1",
    ...Object.fromEntries(figures.map((key) => [key, 1234567.5 + at])),
  }));
  return DataTable({
    label: "Ledger",
    rowKey: "id",
    rows,
    columns: [
      { key: "id", label: "Id", sortable: true, searchable: true },
      { key: "address", label: "Address" },
      ...figures.map((key, at) => ({ key, label: `Figure ${at + 1}`, type: "money", currency: "EUR" })),
    ],
    rowActions: ({ id }) => [{ label: "Edit", icon: "pen", href: `#${id}` }],
    bulkActions: [{ label: "Archive", post: "/archive" }],
  });
}

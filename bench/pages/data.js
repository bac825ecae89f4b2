const NAMES = [
  "Northwind & Sons",
  "Acme <Wholesale>",
  "Blue Harbour",
  'The "Corner" Shop',
  "Café Élan",
  "Oak Supplies",
  "Redline Parts",
];
const STATES = [
  { status: "Paid", tone: "success" },
  { status: "Open", tone: "warning" },
  { status: "Late", tone: "danger" },
];

export function order(index) {
  return {
    id: 1000 + index,
    customer: NAMES[index % NAMES.length],
    ...STATES[index % STATES.length],
    total: `$${(index * 7.31).toFixed(2)}`,
  };
}

/** Groups of six links. */
export function menuGroups(links) {
  return Array.from({ length: links / 6 }, (_, group) => ({
    label: `Group ${group + 1}`,
    links: Array.from({ length: 6 }, (_, link) => ({
      href: `/section-${group}/page-${link}`,
      text: `Page ${group}.${link}`,
    })),
  }));
}

export function pageData(rows = 100) {
  return {
    url: "/section-1/page-2",
    groups: menuGroups(24),
    stats: ["Orders", "Revenue", "Profit & loss", "Returns"].map((label, index) => ({
      label,
      value: String(1234 * (index + 1)),
    })),
    orders: Array.from({ length: rows }, (_, index) => order(index)),
  };
}

import { Head, Icon, is, Menu, MenuLink, Script, Tag } from "bulmakit";
import { admin } from "bulmakit/admin";
import { Brand, MenuGroup, PageHeader, UserMenu } from "bulmakit/dashboard";
import { a, div, link } from "bulmakit/html";
import { trimAssets } from "bulmakit/trim";
import { db } from "./data/database.js";
import { About } from "./pages/about.js";
import { Quote } from "./pages/quote.js";
import { resources } from "./resources.js";

// Rendered once. The link to the current page is still marked in each request.
const menu = Menu(
  MenuLink("/", Icon("chart-pie"), "Overview"),
  "Shop",
  MenuGroup(
    Icon("cart-shopping"),
    "Orders",
    MenuLink("/orders", "All orders"),
    MenuLink("/orders?status=paid", "To ship"),
    MenuLink("/orders?status=open", "Awaiting payment"),
  ),
  MenuLink("/customers", Icon("users"), "Customers"),
  "Tools",
  MenuLink("/quote", Icon("calculator"), "Quote"),
  MenuLink("/about", Icon("circle-info"), "About"),
).prepare();

const QuotePage = () => [
  PageHeader("Quote", "Works out a price as you type."),
  div({ id: "quote" }, Quote()),
  Script("/quote.js"),
];

/** The files that make markup. */
const sources = ["back-office.ts", "resources.ts", "pages"].map((path) => new URL(path, import.meta.url));

/** The resources and their figures come from a few lines each. The other pages are composed by hand, in the same shell. */
export const backOffice = await admin({
  db,
  user: () => "Shop admin",
  resources,
  assets: await trimAssets({ sources }),
  pages: { quote: { show: QuotePage }, about: { show: About } },
  sidebar: () => [Brand("/", Icon("store"), "Sample Shop"), menu],
  topBar: (name) => [
    Head(link({ rel: "icon", href: "/icon.svg" })),
    Tag(is("warning", "light"), "Sample data"),
    UserMenu(
      { name },
      a({ href: "/orders/new" }, Icon("plus"), "New order"),
      a({ href: "/about" }, Icon("circle-info"), "About this app"),
    ),
  ],
});

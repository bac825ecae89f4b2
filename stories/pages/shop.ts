import { type Content, Document, Icon, Menu, MenuLink } from "bulmakit";
import { Brand, Shell, Sidebar, TopBar, UserMenu } from "bulmakit/dashboard";
import { a } from "bulmakit/html";

// Rendered once. The link to the current page is still marked in each request.
const menu = Menu(
  MenuLink("/", Icon("chart-pie"), "Overview"),
  MenuLink("/orders", Icon("cart-shopping"), "Orders"),
  MenuLink("/customers", Icon("users"), "Customers"),
).prepare();

export const layout = (...content: Content[]) =>
  Document(
    Shell(
      Sidebar(Brand("/", Icon("store"), "Shop"), menu),
      TopBar(UserMenu({ name: "Shop admin" }, a({ href: "/profile" }, "Profile"))),
      content,
    ),
  );

export const STATUSES = { open: "Open", paid: "Paid", shipped: "Shipped" };
export const CUSTOMERS = ["Amber Bakery", "Birch Books", "Cedar Café", "Harbour Hotel"];

/** The parameters of a story that is a whole page, at this address. */
export const wholePage = (url: string) => ({
  layout: "fullscreen",
  bulmakit: { url },
  docs: { story: { inline: false, height: "44rem" }, canvas: { sourceState: "shown" } },
});

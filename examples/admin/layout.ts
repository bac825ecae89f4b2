import { type Content, Document, Head, Icon, is, Language, LocalAssets, Menu, MenuLink, Tag } from "bulmakit";
import { Brand, MenuGroup, Shell, Sidebar, Toast, TopBar, UserMenu } from "bulmakit/dashboard";
import { a, link } from "bulmakit/html";
import { toResponse } from "bulmakit/server";
import type { Context } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";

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

/** Answers with a page in the shell, and with the message that `done` left for it, if any. */
export function page(c: Context, content: Content, status = 200): Promise<Response> {
  const message = getCookie(c, "toast") && deleteCookie(c, "toast");
  const document = Document(
    Language("en"),
    LocalAssets("/assets"),
    Head(link({ rel: "icon", href: "/icon.svg" })),
    Shell(
      Sidebar(Brand("/", Icon("store"), "Sample Shop"), menu),
      TopBar(
        Tag(is("warning", "light"), "Sample data"),
        UserMenu(
          { name: "Shop admin" },
          a({ href: "/orders/new" }, Icon("plus"), "New order"),
          a({ href: "/about" }, Icon("circle-info"), "About this app"),
        ),
      ),
      content,
      message && Toast(is("success"), message),
    ),
  );
  return toResponse(document, { request: c, status });
}

/** Redirects after a change, with a message for the next page to show. */
export function done(c: Context, to: string, message: string): Response {
  setCookie(c, "toast", message, { httpOnly: true, sameSite: "Strict", maxAge: 60 });
  return c.redirect(to, 303);
}

/** The query string of a request. A table's actions carry its state in it, so that the list comes back as it was. */
export function stateOf(c: Context): string {
  return new URL(c.req.url).search;
}

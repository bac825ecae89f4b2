import { Box, Breadcrumb, Button, Icon, is, Menu, MenuLink, Tag, themed } from "bulmakit";
import { Brand, MenuGroup, PageHeader, Shell, Sidebar, Toast, TopBar, UserMenu } from "bulmakit/dashboard";
import { a } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

const menu = Menu(
  MenuLink("/", Icon("chart-pie"), "Overview"),
  "Shop",
  MenuGroup(Icon("cart-shopping"), "Orders", MenuLink("/orders", "All orders"), MenuLink("/returns", "Returns")),
).prepare();

export default {
  title: "Dashboard/Layout/Shell",
  parameters: {
    about: ["Shell", "Sidebar", "TopBar"],
    layout: "fullscreen",
    docs: { story: { inline: false, height: "34rem" } },
    bulmakit: { url: "/orders" },
  },
} satisfies Meta;

export const Playground: Story<{
  title: string;
  /** Gives the sidebar `themed("light")`. */
  lightSidebar: boolean;
}> = {
  args: { title: "Orders", lightSidebar: false },
  render: ({ title, lightSidebar }) =>
    Shell(
      Sidebar(lightSidebar && themed("light"), Brand("/", Icon("store"), "Shop"), menu),
      TopBar(UserMenu({ name: "Shop admin" }, a({ href: "/profile" }, "Profile"))),
      PageHeader(title, Button(is("link"), Icon("plus"), "New order")),
      Box("The page goes here."),
    ),
};

export const Variants: Story = {
  render: () =>
    Shell(
      Sidebar(themed("light"), Brand("/", "Shop"), menu),
      TopBar(Tag("Staging")),
      PageHeader("Order 7", Breadcrumb(a({ href: "/orders" }, "Orders"), "7"), "Placed today", Button("Edit")),
      Toast(is("warning"), "The payment is late."),
    ),
};

import { Block, Icon, is, Menu, MenuLink } from "bulmakit";
import { CommandPalette } from "bulmakit/dashboard";
import { a, div } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

export default { title: "Dashboard/Overlays/CommandPalette" } satisfies Meta;

export const Playground: Story<{ placeholder: string; action: string; fullwidth: boolean }> = {
  args: { placeholder: "Search or jump to…", action: "/search", fullwidth: false },
  render: ({ placeholder, action, fullwidth }) =>
    CommandPalette(
      { placeholder, action },
      is(fullwidth && "fullwidth"),
      a({ href: "#new-order" }, Icon("plus"), "New order"),
      a({ href: "#invite" }, Icon("user-plus"), "Invite someone"),
    ),
};

export const Variants: Story = {
  render: () =>
    div(
      Block(CommandPalette()),
      Block(CommandPalette({ lazy: true, action: "/search", placeholder: "A plain box at first" })),
      Menu(
        "Shop",
        MenuLink("#orders", Icon("receipt"), "Orders"),
        MenuLink("#products", Icon("box"), "Products"),
        "Account",
        MenuLink("#settings", Icon("gear"), "Settings", MenuLink("#team", "Team"), MenuLink("#billing", "Billing")),
      ),
    ),
};

import { Breadcrumb, Button, is } from "bulmakit";
import { PageHeader } from "bulmakit/dashboard";
import { a } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

export default { title: "Dashboard/Layout/PageHeader" } satisfies Meta;

export const Playground: Story<{
  title: string;
  /** The line below the heading. */
  note: string;
}> = {
  args: { title: "Orders", note: "Updated today" },
  render: ({ title, note }) => PageHeader(title, note, Button(is("link"), "New order")),
};

export const Variants: Story = {
  render: () => [
    PageHeader("Alone"),
    PageHeader("Order 7", Breadcrumb(a({ href: "/orders" }, "Orders"), "7"), Button("Edit"), Button("Print")),
  ],
};

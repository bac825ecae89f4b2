import { Column, Columns, Field, Icon, is } from "bulmakit";
import { Badge, Tree } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";

export default { title: "Dashboard/Controls/Tree" } satisfies Meta;

const topics = [
  {
    label: "Billing",
    value: "billing",
    children: [
      { label: "Invoices", value: "invoices" },
      { label: "Refunds", value: "refunds" },
      { label: "Cheques", value: "cheques", disabled: true },
    ],
  },
  { label: "Shipping", children: [{ label: "Customs", value: "customs" }] },
  { label: "Other", value: "other" },
];

export const Playground: Story<{ multiple: boolean; disabled: boolean }> = {
  args: { multiple: false, disabled: false },
  render: ({ multiple, disabled }) =>
    Field("Topic", Tree(topics, { name: "topic", value: "refunds", multiple, disabled })),
};

export const Variants: Story = {
  parameters: { bulmakit: { url: "/guides/servers/hono" } },
  render: () =>
    Columns(
      is("multiline"),
      Column(
        Tree(
          [
            { label: [Icon("house"), "Start"], href: "/start" },
            {
              label: [Icon("folder"), "Guides"],
              children: [
                { label: "Install", href: "/guides/install" },
                {
                  label: "Servers",
                  href: "/guides/servers",
                  children: [
                    { label: "Express", href: "/guides/servers/express" },
                    { label: ["Hono", Badge(2)], href: "/guides/servers/hono" },
                  ],
                },
              ],
            },
            { label: [Icon("folder"), "Reference"], children: [{ label: "Elements", href: "/elements" }] },
          ],
          { "aria-label": "Manual" },
        ),
      ),
      Column(Field("Topic", Tree(topics, { name: "topic", value: "customs" }))),
      Column(Field("Follow", Tree(topics, { name: "follow", multiple: true, value: ["invoices", "other"] }))),
    ),
};

import { Button, Buttons, closesModal, Field, is, opensModal, Tag, Textarea } from "bulmakit";
import { DataTable, DetailList, Drawer } from "bulmakit/dashboard";
import { p } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

const tickets = [
  { id: 1, subject: "The lamp arrived without its shade", customer: "Oak & Co", status: "Open" },
  { id: 2, subject: "A copy of the March invoice", customer: "Maple Café", status: "Waiting" },
  { id: 3, subject: "Change the delivery address", customer: "Amber Books", status: "Solved" },
] as const;

type Ticket = (typeof tickets)[number];

const details = ({ customer, status }: Ticket) => [
  DetailList([
    ["Customer", customer],
    ["Status", Tag(status)],
  ]),
  Field("Reply", Textarea({ name: "reply" })),
  Button(closesModal(), "Cancel"),
  Button(is("link"), closesModal(), "Send"),
];

export default {
  title: "Dashboard/Overlays/Drawer",
  parameters: { docs: { story: { inline: false, height: "28rem" } } },
} satisfies Meta;

export const Playground: Story<{
  title: string;
  /** Comes in from the left, with `is("left")`. */
  left: boolean;
}> = {
  args: { title: "Shipping", left: false },
  render: ({ title, left }) => [
    Button(opensModal("shipping"), "Open"),
    Drawer(title, { id: "shipping" }, is(left && "left"), p("Orders leave on the next working day.")),
  ],
};

export const Variants: Story = {
  render: () => [
    Buttons(Button(opensModal("small"), "Small, at the start"), Button(opensModal("large"), "Large")),
    Drawer("Small", { id: "small" }, is("small", "left"), p("24 rem wide.")),
    Drawer("Large", { id: "large" }, is("large"), p("54 rem wide.")),
    Drawer(tickets[0].subject, is("active"), details(tickets[0])),
  ],
};

/** Each row opens a drawer whose content is on the page, so this needs no server. */
export const FromRows: Story = {
  render: () => [
    DataTable<Ticket>({
      label: "Tickets",
      columns: [
        { key: "subject", label: "Subject" },
        { key: "customer", label: "Customer" },
        { key: "status", label: "Status", cell: (_, text) => Tag(text) },
      ],
      rows: tickets,
      drawer: ({ id }) => `ticket-${id}`,
    }),
    tickets.map((ticket) => Drawer(ticket.subject, { id: `ticket-${ticket.id}` }, details(ticket))),
  ],
};

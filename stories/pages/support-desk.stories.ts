import {
  Box,
  Breadcrumb,
  Button,
  Card,
  CardHeader,
  closesModal,
  Column,
  Columns,
  Grid,
  Icon,
  is,
  Tag,
  Tags,
} from "bulmakit";
import {
  Avatar,
  DataTable,
  DetailList,
  Divider,
  Drawer,
  Form,
  PageHeader,
  Rating,
  Stat,
  Timeline,
  TimelineItem,
  Wizard,
} from "bulmakit/dashboard";
import { a, h2, p, strong, time } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";
import * as z from "zod";
import { desk, label, PRIORITIES, STATES, TEAMS, ticketsAt } from "./desk.js";
import { wholePage } from "./shop.js";

/** An inbox, a ticket and a set-up, from ready components alone: it has no CSS and no script of its own. */
export default { title: "Pages/Support desk" } satisfies Meta;

export const Inbox: Story<{
  /** The moment that the sample's times are counted back from. */
  now: number;
}> = {
  args: { now: Date.now() },
  argTypes: { now: { control: "date" } },
  parameters: wholePage("/tickets"),
  render: ({ now }) =>
    desk(
      PageHeader("Inbox", Button(is("link"), { href: "/tickets/new" }, Icon("plus"), "New ticket")),
      Grid(
        Stat({ label: "Open tickets", value: 5, trend: -0.17, good: "down" }, Icon("inbox")),
        Stat({ label: "First reply", value: "38 min", trend: -0.12, good: "down" }, Icon("clock")),
        Stat({ label: "Solved today", value: 14, trend: 0.08 }, Icon("check")),
        Stat({ label: "Satisfaction", value: 0.94, format: { style: "percent" }, trend: 0.02 }, Icon("face-smile")),
      ),
      DataTable(
        {
          label: "Tickets",
          rows: ticketsAt(now),
          chooseColumns: true,
          drawer: ({ id }) => `ticket-${id}`,
          columns: [
            { key: "subject", label: "Subject", searchable: true },
            { key: "customer", label: "Customer", sortable: true, searchable: true },
            { key: "state", label: "State", filter: STATES, cell: (_, text) => label(text) },
            {
              key: "priority",
              label: "Priority",
              filter: PRIORITIES,
              sortable: true,
              sortBy: "options",
              cell: (_, text) => label(text),
            },
            { key: "teams", label: "Assigned to", cell: ({ teams }) => Avatar(teams, is("small"), { max: 2 }) },
            { key: "updated", label: "Updated", type: "datetime", relative: true, sortable: true },
          ],
        },
        ticketsAt(now).map(({ id, subject, customer, state, teams, updated, text }) =>
          Drawer(
            subject,
            { id: `ticket-${id}` },
            DetailList([
              ["Customer", customer],
              ["State", label(STATES[state])],
              ["Assigned to", teams.join(", ")],
              ["Updated", updated, { type: "datetime", relative: true }],
            ]),
            Divider("Latest message"),
            p(text),
            Button(closesModal(), "Close"),
            Button(is("link"), { href: `/tickets/${id}` }, "Reply"),
          ),
        ),
      ),
    ),
};

const ago = (now: number, minutes: number) => time({ datetime: new Date(now - minutes * 60_000).toISOString() });

export const Ticket: Story<{
  /** The moment that the sample's times are counted back from. */
  now: number;
}> = {
  args: { now: Date.now() },
  argTypes: { now: { control: "date" } },
  parameters: wholePage("/tickets/2048"),
  render: ({ now }) =>
    desk(
      PageHeader(
        "Two lamps arrived without shades",
        Breadcrumb(a({ href: "/tickets" }, "Inbox"), "2048"),
        Button({ href: "/tickets/2048/solve" }, Icon("check"), "Mark as solved"),
      ),
      Columns(
        is("desktop"),
        Column(
          is("two-thirds-desktop"),
          Card(
            CardHeader(h2("Conversation")),
            Timeline(
              TimelineItem(
                { relative: true },
                is("link"),
                Icon("envelope"),
                strong("Amber Bakery"),
                p("The boxes were whole, but both shades are missing. We open on Monday."),
                Tags(Tag(Icon("paperclip"), "boxes.jpg"), Tag(Icon("paperclip"), "delivery-note.pdf")),
                ago(now, 190),
              ),
              TimelineItem({ relative: true }, Icon("user-plus"), "Assigned to Shipping and Warehouse", ago(now, 160)),
              TimelineItem(
                { relative: true },
                is("success"),
                Icon("reply"),
                strong("Warehouse"),
                p("We are sorry. Two shades leave today, by express."),
                ago(now, 4),
              ),
            ),
          ),
          Box(
            Form(
              {
                schema: z.object({ text: z.string(), files: z.array(z.file()) }),
                fields: {
                  text: { label: "Reply", type: "textarea", required: true },
                  files: { label: "Attachments", type: "file", multiple: true },
                },
              },
              Button(is("link"), Icon("paper-plane"), "Send"),
            ),
          ),
        ),
        Column(
          Card(
            CardHeader(h2("Handling")),
            Form(
              {
                schema: z.object({ state: z.string(), priority: z.string(), teams: z.array(z.string()) }),
                fields: {
                  state: { label: "State", type: "segmented", options: STATES, required: true },
                  priority: { label: "Priority", type: "select", options: PRIORITIES },
                  teams: { label: "Assigned to", type: "searchable", multiple: true, options: TEAMS },
                },
                values: { state: "open", priority: "urgent", teams: ["Shipping", "Warehouse"] },
              },
              Button("Update"),
            ),
          ),
          Card(
            CardHeader(h2("Customer")),
            DetailList([
              ["Name", a({ href: "/customers/1" }, "Amber Bakery")],
              ["Spent", "1840.50", { type: "money", currency: "EUR" }],
              ["Rates us", Rating(4.5)],
            ]),
          ),
        ),
      ),
    ),
};

export const SetUp: Story = {
  name: "Set-up",
  parameters: wholePage("/set-up"),
  render: () =>
    desk(
      PageHeader("Set up the desk", "It takes about two minutes."),
      Box(
        Wizard(
          {
            schema: z.record(z.string(), z.unknown()),
            fields: {
              name: { label: "Name of the desk", required: true, half: true },
              color: { label: "Brand colour", type: "color", half: true },
              hours: { label: "Open", type: "segmented", options: ["Always", "Office hours"], required: true },
              opens: { label: "From", type: "time", when: { hours: "Office hours" }, half: true },
              closes: { label: "Until", type: "time", when: { hours: "Office hours" }, half: true },
              teams: { label: "Teams", type: "searchable", multiple: true, options: TEAMS },
              reply: { label: "First reply within", type: "slider", min: 1, max: 48, unit: " h", required: true },
              logo: { label: "Logo", type: "file", dropzone: true, attributes: { accept: "image/*" } },
            },
            sections: [
              {
                label: "Desk",
                help: "Customers see these in every mail.",
                fields: ["name", "color", "hours", "opens", "closes"],
              },
              { label: "Teams", fields: ["teams", "reply"] },
              { label: "Logo", fields: ["logo"] },
            ],
            values: { name: "Harbour Goods", color: "#3366ff", hours: "Office hours", opens: "08:00", closes: "17:30" },
          },
          Button(is("link"), "Open the desk"),
        ),
      ),
    ),
};

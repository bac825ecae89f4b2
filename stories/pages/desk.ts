import { type Content, Document, Icon, is, Menu, MenuLabel, MenuLink, Tag } from "bulmakit";
import { Badge, Brand, CommandPalette, Shell, Sidebar, TopBar, UserMenu } from "bulmakit/dashboard";
import { a } from "bulmakit/html";

const menu = Menu(
  MenuLink("/tickets", Icon("inbox"), "Inbox", Badge(5)),
  MenuLink("/customers", Icon("users"), "Customers"),
  MenuLink("/reports", Icon("chart-line"), "Reports"),
  MenuLabel("Desk"),
  MenuLink("/answers", Icon("book"), "Saved answers"),
  MenuLink("/set-up", Icon("gear"), "Set-up"),
).prepare();

export const desk = (...content: Content[]) =>
  Document(
    Shell(
      Sidebar(Brand("/", Icon("life-ring"), "Support desk"), menu),
      TopBar(
        CommandPalette({ action: "/tickets" }),
        UserMenu({ name: "Help desk" }, a({ href: "/profile" }, "Profile")),
      ),
      content,
    ),
  );

export const TEAMS = ["Help desk", "Billing", "Shipping", "Warehouse", "Web shop"];
export const STATES = { open: "Open", waiting: "Waiting", solved: "Solved" };
export const PRIORITIES = { low: "Low", normal: "Normal", high: "High", urgent: "Urgent" };

const COLORS = { Open: "link", Waiting: "warning", Solved: "success", High: "warning", Urgent: "danger" } as const;

export const label = (text: string) => Tag(is(COLORS[text as keyof typeof COLORS], "light"), text);

const MESSAGES = [
  [
    "Two lamps arrived without shades",
    "Amber Bakery",
    "open",
    "urgent",
    "The boxes were whole, but both shades are missing. We open on Monday.",
  ],
  ["Charged twice for one order", "Birch Books", "open", "high", "Our statement has the same amount on two days."],
  ["Change the delivery address", "Cedar Café", "waiting", "normal", "Please send the mugs to our new kitchen."],
  ["An invoice without our VAT number", "Harbour Hotel", "open", "normal", "Our accountant needs it on the invoice."],
  ["When are the aprons back in stock?", "Linden School", "open", "low", "We need twenty for the spring term."],
  ["The discount code is refused", "Maple Studio", "waiting", "high", "It says that the code has expired."],
  ["A quote for sixty chairs", "Orchard Hall", "open", "normal", "Could you deliver them in two lots?"],
  ["A return label, please", "Willow Clinic", "solved", "low", "One desk is the wrong size."],
] as const;

/** The tickets, of which the newest came a few minutes before `now`. */
export const ticketsAt = (now: number) =>
  MESSAGES.map(([subject, customer, state, priority, text], index) => ({
    id: 2048 - index,
    subject,
    customer,
    state,
    priority,
    text,
    teams: TEAMS.slice(index % 3, (index % 3) + [4, 1, 2, 1][index % 4]!),
    updated: new Date(now - 4 * 60_000 * 2.6 ** index),
  }));

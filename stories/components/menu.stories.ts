import {
  Column,
  Columns,
  each,
  Icon,
  is,
  Menu,
  MenuItem,
  MenuLabel,
  MenuLink,
  MenuList,
  prepareByKey,
  withOneCurrentLink,
} from "bulmakit";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, SIZES } from "../controls.js";

interface Args {
  /** The heading of the first list. */
  label: string;
  size?: (typeof SIZES)[number];
}

export default { title: "Components/Menu", parameters: { bulmakit: { url: "/orders/open" } } } satisfies Meta;

/** The link that best matches the render's `url`, here `/orders/open`, is active. */
export const Playground: Story<Args> = {
  args: { label: "General" },
  argTypes: { size: choice(SIZES) },
  render: ({ label, size }) =>
    Menu(
      is(size),
      label,
      MenuLink("/", "Overview"),
      MenuLink("/orders", "Orders", MenuLink("/orders/open", "Open"), MenuLink("/orders/paid", "Paid")),
      "Account",
      MenuLink("/settings", "Settings"),
    ),
};

export const Variants: Story = {
  render: () =>
    Columns(
      each(SIZES, (size) =>
        Column(
          Menu(
            is(size),
            { "aria-label": size },
            MenuLabel(size),
            MenuList(
              MenuLink("/", Icon("house"), "Overview"),
              MenuLink("/orders", Icon("box"), "Orders"),
              MenuItem({ type: "button" }, Icon("plus"), "A button"),
            ),
          ),
        ),
      ),
    ),
};

/** A menu for everyone, and one that is prepared once for each role. Only the best link of both is current. */
export const ForEachRole: Story<{
  /** The key that the second menu is kept under. */
  role: string;
}> = {
  args: { role: "admin" },
  argTypes: { role: choice(["admin", "guest"]) },
  render: ({ role }) => {
    const menuFor = prepareByKey((role: string) =>
      Menu({ "aria-label": "Work" }, "Work", role === "admin" && MenuLink("/orders/open", "Open orders")),
    );
    return withOneCurrentLink(Menu({ "aria-label": "Shop" }, "Shop", MenuLink("/orders", "Orders")), menuFor(role));
  },
};

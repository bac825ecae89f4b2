import {
  Block,
  Button,
  type Color,
  Container,
  each,
  has,
  Icon,
  Input,
  is,
  Navbar,
  NavbarBrand,
  NavbarBurger,
  NavbarContent,
  NavbarDivider,
  NavbarDropdown,
  NavbarEnd,
  NavbarItem,
  NavbarLink,
  NavbarMenu,
  NavbarStart,
  NavbarTabs,
  Section,
  spacing,
} from "bulmakit";
import { a, hr } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, COLORS } from "../controls.js";

const FRAMED = { docs: { story: { inline: false, height: "24rem" } } };
const PLACES = ["fixed-top", "fixed-bottom"] as const;

interface Args {
  /** The name in its `NavbarBrand`. */
  brand: string;
  color?: Color;
  /** Fixes it to an edge of the window. */
  place?: (typeof PLACES)[number];
  /** Gives it more padding on a desktop, with `is("spaced")`. */
  spaced: boolean;
  /** Draws a shadow below it, with `has("shadow")`. */
  shadow: boolean;
}

export default { title: "Components/Navbar", parameters: { bulmakit: { url: "/orders" } } } satisfies Meta;

export const Playground: Story<Args> = {
  args: { brand: "Shop", spaced: false, shadow: true },
  argTypes: { color: choice(COLORS), place: choice(PLACES) },
  parameters: FRAMED,
  render: ({ brand, color, place, spaced, shadow }) =>
    Navbar(
      is(color, place, spaced && "spaced"),
      has(shadow && "shadow"),
      NavbarBrand(a({ href: "/" }, Icon("store"), brand)),
      a({ href: "/orders" }, "Orders"),
      a({ href: "/customers" }, "Customers"),
      NavbarDropdown("Reports", a({ href: "/sales" }, "Sales"), hr(), a({ href: "/tax" }, "Tax")),
      NavbarEnd(Button("Sign out")),
    ),
};

export const Variants: Story = {
  render: () => {
    const links = [a({ href: "/orders" }, "Orders"), a({ href: "/customers" }, "Customers")];
    const content = (name: string) => [
      { "aria-label": name },
      NavbarBrand(name),
      links,
      NavbarEnd(NavbarDropdown("More", is("hoverable", "right"), a({ href: "/help" }, "Help"))),
    ];
    return [
      each([...COLORS, "dark", "light", "transparent", "spaced"] as const, (name) =>
        Block(Navbar(is(name), content(name))),
      ),
      Block(Navbar(is("light"), Container(is("max-desktop")), content("container"))),
      Block(
        Navbar(
          { "aria-label": "tabs" },
          NavbarTabs(
            NavbarItem(is("tab"), { href: "/orders" }, "Orders"),
            NavbarItem(is("tab"), { href: "/customers" }, "Customers"),
          ),
        ),
      ),
      Navbar(
        { "aria-label": "content" },
        NavbarBrand("content"),
        NavbarContent(spacing("p-2"), Input({ type: "search", "aria-label": "Search" })),
      ),
    ];
  },
};

/** A fixed navbar from explicit parts, with its menu and its dropdowns open. */
export const Open: Story = {
  parameters: FRAMED,
  render: () => [
    Navbar(
      is("link", "fixed-top"),
      NavbarBrand(NavbarItem({ href: "/" }, "Shop"), NavbarBurger()),
      NavbarMenu(
        is("active"),
        NavbarStart(
          NavbarItem({ href: "/orders" }, Icon("box"), "Orders"),
          NavbarItem(
            is("active"),
            NavbarLink("Reports"),
            NavbarDropdown(NavbarItem({ href: "/sales" }, "Sales"), NavbarDivider(), NavbarItem("Updated daily")),
          ),
        ),
        NavbarEnd(
          NavbarDropdown(
            is("active", "boxed", "right"),
            NavbarLink(is("arrowless"), "Account"),
            a({ href: "/profile" }, "Profile"),
            NavbarItem({ type: "button" }, "Sign out"),
          ),
        ),
      ),
    ),
    Section(spacing("py-6", "my-6"), Section("The body makes room for the navbar.")),
  ],
};

import { each, Icon, is, TabLink, TabList, TabPanel, Tabs } from "bulmakit";
import { p } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, SIZES } from "../controls.js";

const LOOKS = ["boxed", "toggle"] as const;
const ALIGNMENTS = ["centered", "right", "fullwidth"] as const;

interface Args {
  /** How the tabs are drawn. Default: underlined. */
  look?: (typeof LOOKS)[number];
  alignment?: (typeof ALIGNMENTS)[number];
  size?: (typeof SIZES)[number];
}

export default { title: "Components/Tabs", parameters: { bulmakit: { url: "/orders/paid" } } } satisfies Meta;

/** With panels, the tabs switch in place, by click or by the arrow keys. */
export const Playground: Story<Args> = {
  args: { look: "boxed" },
  argTypes: { look: choice(LOOKS), alignment: choice(ALIGNMENTS), size: choice(SIZES) },
  render: ({ look, alignment, size }) =>
    Tabs(
      is(look, alignment, size),
      { "aria-label": "Account" },
      TabPanel([Icon("user", is("small")), "Profile"], p("Your name and picture.")),
      TabPanel([Icon("credit-card", is("small")), "Billing"], p("Your plan and invoices.")),
      TabPanel("Team", p("Who else can sign in.")),
    ),
};

/** As links, the tab that best matches the render's `url`, here `/orders/paid`, is active. */
export const Variants: Story = {
  render: () => {
    const links = [TabLink("/orders", "Open"), TabLink("/orders/paid", "Paid"), TabLink("/orders/sent", "Sent")];
    return [
      Tabs(links),
      each([...LOOKS, ...ALIGNMENTS, ...SIZES], (name) => Tabs(is(name), links)),
      Tabs(is("toggle", "toggle-rounded"), links),
      Tabs(TabList(is("left"), links), TabList(is("right"), TabLink("/help", "Help"))),
    ];
  },
};

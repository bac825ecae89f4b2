import { Accordion, AccordionItem } from "bulmakit/dashboard";
import { p } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

export default { title: "Dashboard/Layout/Accordion" } satisfies Meta;

export const Playground: Story<{
  /** Starts with the first item open. */
  open: boolean;
}> = {
  args: { open: true },
  render: ({ open }) =>
    Accordion(
      AccordionItem("Shipping", { open }, "Within three days."),
      AccordionItem("Returns", "Within thirty days."),
    ),
};

export const Variants: Story = {
  render: () =>
    Accordion(
      AccordionItem("Stays open beside others", { open: true, name: null }, "Its name is removed."),
      AccordionItem("Open", { open: true }, p("Any content.")),
      AccordionItem("Closed", "Hidden."),
    ),
};

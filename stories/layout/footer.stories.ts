import { Columns, Container, Content, Footer, has, UnorderedList } from "bulmakit";
import { strong } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

interface Args {
  text: string;
  /** Centres its text, with `has("text-centered")`. */
  centered: boolean;
}

export default { title: "Layout/Footer" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { text: "Made with Bulma.", centered: true },
  render: ({ text, centered }) => Footer(Content(has(centered && "text-centered"), text)),
};

export const Variants: Story = {
  render: () =>
    Footer(
      Container(
        Columns(
          Content(strong("Shop"), UnorderedList("Coats", "Shirts")),
          Content(strong("Help"), UnorderedList("Returns", "Delivery")),
          Content("Icons by Font Awesome, under CC BY 4.0."),
        ),
      ),
    ),
};

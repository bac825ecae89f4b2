import { Box, each, Icon, spacing } from "bulmakit";
import { ContextMenu, keyed, live, on } from "bulmakit/browser";
import { a, button, hr } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

const Files = live(() => {
  let names = ["Invoice.pdf", "Label.png"];
  return () =>
    each(names, (name) =>
      keyed(
        name,
        ContextMenu(
          Box({ tabindex: 0 }, name),
          spacing("mb-3"),
          a({ href: `/files/${name}` }, Icon("download"), "Download"),
          button({ disabled: true }, Icon("share"), "Share"),
          hr(),
          button(
            on("click", () => (names = names.filter((other) => other !== name))),
            Icon("trash"),
            "Delete",
          ),
        ),
      ),
    );
});

export default { title: "Browser/ContextMenu", parameters: { bulmakit: { live: true } } } satisfies Meta;

export const Playground: Story<{ text: string }> = {
  args: { text: "Right-click here" },
  render: ({ text }) => ContextMenu(Box({ tabindex: 0 }, text), button("Rename"), hr(), button("Delete")),
};

export const Variants: Story = {
  render: () => Files(),
};

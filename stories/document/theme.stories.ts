import {
  Box,
  Button,
  Buttons,
  Columns,
  Content,
  each,
  is,
  Section,
  Theme,
  themed,
  type ThemeName,
  Title,
} from "bulmakit";
import { code, strong } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

interface Args {
  /** The theme of the whole page. Default: system. */
  theme: ThemeName;
}

export default { title: "Document/Theme" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { theme: "dark" },
  argTypes: { theme: { control: "select", options: ["light", "dark", "system"] } },
  render: ({ theme }) => [Theme(theme), Box(Title(1, is("4"), "The whole page"), "follows this theme.")],
};

export const Variants: Story = {
  render: () =>
    Columns(
      each(["light", "dark"] as const, (theme) =>
        Section(
          themed(theme),
          Title(2, is("4"), `Always ${theme}`),
          Content("Text, ", strong("strong text"), " and ", code("code"), "."),
          Box("A box"),
          Buttons(Button("Cancel"), Button(is("link"), "Save")),
        ),
      ),
    ),
};

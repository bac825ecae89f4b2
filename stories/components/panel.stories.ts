import {
  Button,
  Checkbox,
  type Color,
  Column,
  Columns,
  Control,
  each,
  fa,
  Icon,
  Input,
  is,
  Panel,
  PanelBlock,
  PanelHeading,
  PanelIcon,
  PanelList,
  PanelTabs,
  spacing,
} from "bulmakit";
import { a } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, COLORS } from "../controls.js";

interface Args {
  /** The text at its top. */
  heading: string;
  color?: Color;
}

export default { title: "Components/Panel", parameters: { bulmakit: { url: "/files/notes" } } } satisfies Meta;

export const Playground: Story<Args> = {
  args: { heading: "Files" },
  argTypes: { color: choice(COLORS) },
  render: ({ heading, color }) =>
    Panel(
      is(color),
      heading,
      Control(Input({ type: "search", "aria-label": "Search", placeholder: "Search" })),
      PanelTabs(a({ href: "/files" }, "All"), a({ href: "/shared" }, "Shared")),
      a({ href: "/files/notes" }, Icon("book"), "Notes"),
      a({ href: "/files/photos" }, Icon("image"), "Photos"),
      Checkbox("Show hidden files"),
      Button(is("fullwidth"), "Reset"),
    ),
};

export const Variants: Story = {
  render: () =>
    Columns(
      is("multiline"),
      each(COLORS, (color) =>
        Column(
          is("one-third"),
          Panel(
            is(color),
            PanelHeading(color),
            PanelBlock({ href: "/files/notes" }, PanelIcon(fa("book")), "Notes"),
            PanelList(spacing("p-4"), a({ href: "/files" }, "All files")),
          ),
        ),
      ),
    ),
};

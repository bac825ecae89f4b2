import { Button, type Color, each, Field, FileCta, FileInput, FileName, Help, Icon, is } from "bulmakit";
import { div, form } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, COLORS, SIZES } from "../controls.js";

export default { title: "Form/FileInput" } satisfies Meta;

export const Playground: Story<{
  text: string;
  color?: Color;
  size?: (typeof SIZES)[number];
  /** Draws it as a box, with `is("boxed")`. */
  boxed: boolean;
  multiple: boolean;
  disabled: boolean;
}> = {
  args: { text: "Choose a file…", boxed: false, multiple: false, disabled: false },
  argTypes: { color: choice(COLORS), size: choice(SIZES) },
  render: ({ text, color, size, boxed, multiple, disabled }) =>
    form(
      Field("Attachment", FileInput(is(color, size, boxed && "boxed"), { multiple, disabled }, text)),
      Button({ type: "reset" }, "Reset"),
    ),
};

export const Variants: Story = {
  render: () =>
    div(
      Field(
        is("grouped", "grouped-multiline"),
        each(COLORS, (color) => FileInput(is(color), FileCta(Icon("upload"), color))),
      ),
      each([...SIZES, "centered", "right", "fullwidth", "empty"] as const, (name) => Field(FileInput(is(name), name))),
      Field(FileInput({ disabled: true })),
      Field(
        "Photo",
        FileInput(is("boxed", "link"), Icon("image"), "Replace", FileName("portrait.jpg")),
        Help("At most 2 MB."),
      ),
    ),
};

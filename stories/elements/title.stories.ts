import { Block, each, type HeadingLevel, is, Subtitle, Title } from "bulmakit";
import type { Meta, Story } from "bulmakit/storybook";

interface Args {
  /** The level of the heading, from `h1` to `h6`. */
  level: HeadingLevel;
  text: string;
  /** The text of the `Subtitle` below it. */
  subtitle: string;
  /** Keeps its margin above a subtitle, with `is("spaced")`. */
  spaced: boolean;
}

export default { title: "Elements/Title" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { level: 1, text: "Orders", subtitle: "This week", spaced: false },
  argTypes: { level: { control: "select", options: [1, 2, 3, 4, 5, 6] } },
  render: ({ level, text, subtitle, spaced }) => [Title(level, is(spaced && "spaced"), text), Subtitle(null, subtitle)],
};

export const Variants: Story = {
  render: () => [
    each([1, 2, 3, 4, 5, 6] as const, (level) =>
      Block(Title(level, `Title ${level}`), Subtitle(null, is(`${level}`), `Subtitle ${level}`)),
    ),
    Title(null, "A title that is no heading"),
  ],
};

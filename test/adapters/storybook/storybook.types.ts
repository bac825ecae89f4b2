import { Box, type Content, Element, is, Tag } from "bulmakit";
import type { Meta, Story } from "bulmakit/storybook";

export const meta = {
  decorators: [
    (story) => `<div>${story()}</div>`,
    (story, { globals }) => Box(story(), String(globals.theme)),
    (story) => {
      const wrapper = document.createElement("div");
      wrapper.appendChild(story());
      wrapper.innerHTML = story();
      return wrapper;
    },
  ],
} satisfies Meta;

export const narrowed: Story<{ euros: number }> = {
  render: ({ euros }) => Tag(euros),
  decorators: [
    (story) => Box(story() as Content),
    (story, { args }) => Box(story({ args: { euros: args.euros + 1 } })),
    (story) => {
      const result = story();
      if (typeof result === "string") return result.trim();
      return result instanceof Element ? result.with(is("large")) : result;
    },
  ],
};

export const single: Story = { decorators: (story) => Box(story()) };

export const wrongArg: Story<{ euros: number }> = {
  // @ts-expect-error The story has no such arg.
  decorators: [(story, { args }) => Box(story(), args.dollars)],
};

// @ts-expect-error A date is no content.
export const wrongResult: Story = { render: () => new Date() };

export const withArgs = <A>(story: Story<A>): Story<A> => ({ ...story, name: story.name ?? "Copy" });

// A function of props is a `component`.
export const OfProps = { component: ({ label }: { label: string }) => label } satisfies Meta<{ label: string }>;

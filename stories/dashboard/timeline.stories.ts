import { each, Icon, is, type Color } from "bulmakit";
import { Timeline, TimelineItem } from "bulmakit/dashboard";
import { time } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, COLORS } from "../controls.js";

export default { title: "Dashboard/Data/Timeline" } satisfies Meta;

export const Playground: Story<{ text: string; color?: Color }> = {
  args: { text: "Shipped", color: "success" },
  argTypes: { color: choice(COLORS) },
  render: ({ text, color }) =>
    Timeline(
      TimelineItem(is(color), Icon("truck"), text, time({ datetime: "2030-01-02" }, "2 January")),
      TimelineItem("Placed", time({ datetime: "2030-01-01" }, "1 January")),
    ),
};

export const Variants: Story = {
  render: () =>
    Timeline(
      "Loose text",
      each(COLORS, (color) => TimelineItem(is(color), Icon("check"), color)),
    ),
};

export const RelativeTimes: Story = {
  render: () =>
    Timeline(
      TimelineItem({ relative: true }, Icon("truck"), "Shipped", time({ datetime: "2026-01-02T09:30:00Z" })),
      TimelineItem({ relative: true }, "Placed", time({ datetime: "2025-12-30" })),
    ),
};

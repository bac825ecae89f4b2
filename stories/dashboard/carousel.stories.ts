import { Box, each, has, Icon, is } from "bulmakit";
import { Carousel, EmptyState } from "bulmakit/dashboard";
import { div, img, p, strong } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";
import { choice } from "../controls.js";

export default { title: "Dashboard/Layout/Carousel" } satisfies Meta;

const plans = ["Starter", "Team", "Business", "Agency", "Enterprise"];

export const Playground: Story<{
  /** How many slides show at once. Default: 1. */
  columns?: "2-cols" | "3-cols" | "4-cols";
}> = {
  argTypes: { columns: choice(["2-cols", "3-cols", "4-cols"]) },
  render: ({ columns }) =>
    Carousel(
      { "aria-label": "Tour" },
      has(columns),
      Box(EmptyState("Invite your team", is("link"), Icon("users"), "Everyone sees the same inbox.")),
      Box(EmptyState("Connect your mail", is("info"), Icon("envelope"), "Each message becomes a ticket.")),
      Box(EmptyState("Answer", is("success"), Icon("reply"), "Replies go out under your own address.")),
    ),
};

export const Variants: Story = {
  render: () =>
    div(
      Carousel(
        { "aria-label": "Photos" },
        each(["steelblue", "teal", "peru"], (color) =>
          img({
            alt: `Hills in ${color}`,
            src: `data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 60 12' fill='${color}'%3E%3Cpath opacity='.3' d='M0 0h60v12H0z'/%3E%3Cpath d='M0 12 14 3l10 6 14-7 22 10z'/%3E%3C/svg%3E`,
          }),
        ),
      ),
      Carousel(
        { "aria-label": "Plans" },
        has("3-cols"),
        each(plans, (plan, index) => Box(strong(plan), p(`Up to ${5 * 2 ** index} people`))),
      ),
    ),
};

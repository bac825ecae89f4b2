import {
  Button,
  type Color,
  each,
  Grid,
  has,
  Hero,
  HeroBody,
  HeroButtons,
  HeroFoot,
  HeroHead,
  HeroVideo,
  is,
  spacing,
  Subtitle,
  Title,
} from "bulmakit";
import { p, video } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, COLORS } from "../controls.js";

interface Args {
  title: string;
  color?: Color;
  size?: (typeof HEIGHTS)[number];
  /** Uses the bold variant of its colour, with `is("bold")`. */
  bold: boolean;
}

const HEIGHTS = ["small", "medium", "large", "halfheight", "fullheight"] as const;

const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="128" height="128" viewBox="0 0 8 8" preserveAspectRatio="xMidYMid slice"><path fill="#9cf" d="M0 0h8v8H0z"/><circle fill="#fd6" cx="6" cy="3" r="1"/><path fill="#286" d="M0 6l3-3 5 5H0z"/></svg>')}`;

export default { title: "Layout/Hero" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { title: "Spring sale", color: "link", bold: false },
  argTypes: { color: choice(COLORS), size: choice(HEIGHTS) },
  render: ({ title, color, size, bold }) =>
    Hero(is(color, size, bold && "bold"), Title(1, title), Subtitle(null, "Until Sunday")),
};

export const Variants: Story = {
  render: () => [
    Hero(
      is("link", "halfheight"),
      HeroHead(p(spacing("p-3"), "The head")),
      Title(2, "Half height"),
      Subtitle(null, "With a head and a foot"),
      HeroFoot(p(spacing("p-3"), "The foot")),
    ),
    Hero(
      is("dark"),
      HeroVideo(is("transparent"), video({ poster: PICTURE, muted: true, "aria-hidden": true })),
      HeroBody(
        has("text-centered"),
        Title(2, "A video behind"),
        HeroButtons(Button(is("primary"), "Start"), Button("Learn more")),
      ),
    ),
    Grid(
      spacing("mt-3"),
      each(COLORS, (color) => Hero(is(color, "small", "bold"), Title(null, is("5"), color))),
    ),
  ],
};

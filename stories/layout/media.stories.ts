import { Content, Delete, Icon, Image, is, Media, MediaContent, MediaLeft, MediaRight } from "bulmakit";
import { p, small, strong } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

interface Args {
  text: string;
  /** Adds a `MediaLeft` with a picture. */
  picture: boolean;
  /** Adds a `MediaRight` with a button. */
  action: boolean;
}

const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="128" height="128" viewBox="0 0 8 8" preserveAspectRatio="xMidYMid slice"><path fill="#9cf" d="M0 0h8v8H0z"/><circle fill="#fd6" cx="6" cy="3" r="1"/><path fill="#286" d="M0 6l3-3 5 5H0z"/></svg>')}`;

export default { title: "Layout/Media" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { text: "The coat arrived a day early.", picture: true, action: true },
  render: ({ text, picture, action }) =>
    Media(picture && MediaLeft(Image(PICTURE, is("64x64"))), Content(text), action && MediaRight(Delete())),
};

export const Variants: Story = {
  render: () => [
    Media(
      MediaLeft(Image(PICTURE, is("64x64", "rounded"))),
      Content(p(strong("Customer"), " ", small("an hour ago")), "Does this coat come in green?"),
      Media(MediaLeft(Image(PICTURE, is("48x48", "rounded"))), Content(p(strong("Shop")), "It will, from March.")),
      MediaRight(Delete({ "aria-label": "Delete the comment" })),
    ),
    Media(MediaLeft(Icon("truck", is("large"))), MediaContent(Content("Your order is on its way."))),
  ],
};

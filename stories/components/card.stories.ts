import {
  Card,
  CardContent,
  CardFooter,
  CardFooterItem,
  CardHeader,
  CardHeaderIcon,
  CardHeaderTitle,
  CardImage,
  Column,
  Columns,
  Dropdown,
  Icon,
  Image,
  is,
  Subtitle,
  Title,
} from "bulmakit";
import { a, article } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

const PICTURE =
  "data:image/svg+xml," +
  encodeURIComponent(
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 3 1"><path fill="#66d1ff" d="M0 0h3v1H0z"/><path fill="#257953" d="m0 1 1-.7.6.4.5-.3.9.6z"/></svg>',
  );

interface Args {
  title: string;
  text: string;
  /** Adds an `Image` above the content. */
  image: boolean;
  /** Adds a `CardFooter` with links. */
  footer: boolean;
}

export default { title: "Components/Card" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { title: "Mountain tour", text: "Three days on foot, with a guide.", image: false, footer: true },
  render: ({ title, text, image, footer }) =>
    Card(
      CardHeader(title, Icon("angle-down")),
      image && Image(PICTURE, is("3by1"), { alt: "Hills" }),
      text,
      footer && CardFooter(a({ href: "#book" }, "Book"), a({ href: "#share" }, "Share")),
    ),
};

export const Variants: Story = {
  render: () =>
    // Outside an article, a section or main, each header and footer would count as the page's own.
    Columns(
      Column(
        article(
          Card(
            CardImage(Image(PICTURE, is("3by1"), { alt: "Hills" })),
            Title(4, "With an image"),
            Subtitle(5, "And a title"),
          ),
        ),
      ),
      Column(
        article(
          Card(
            CardHeader("With a dropdown", Dropdown(is("right"), Icon("ellipsis"), a({ href: "#edit" }, "Edit"))),
            "Loose content shares one section.",
            CardFooter(a({ href: "#save" }, "Save"), CardFooterItem({ type: "button" }, "Remove")),
          ),
        ),
      ),
      Column(
        article(
          Card(
            CardHeader(
              CardHeaderTitle(is("centered"), "Explicit parts"),
              CardHeaderIcon({ "aria-label": "Edit" }, Icon("pen")),
            ),
            CardContent("One section."),
            CardContent("And another."),
          ),
        ),
      ),
    ),
};

import {
  AssetsFor,
  Author,
  Body,
  Box,
  Canonical,
  Description,
  Document,
  Head,
  Html,
  Icon,
  JsonLd,
  Language,
  OpenGraph,
  PageTitle,
  Title,
} from "bulmakit";
import { meta } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

export default {
  title: "Document/Document",
  parameters: { about: ["Document", "PageTitle", "Head", "Html", "LocalAssets"] },
} satisfies Meta;

export const Playground: Story<{
  title: string;
  /** The `lang` of the page. */
  language: string;
}> = {
  args: { title: "Orders", language: "en" },
  render: ({ title, language }) => Document(PageTitle(title), Language(language), Box(Title(1, title))),
};

export const Variants: Story = {
  render: () =>
    Document(
      Description("The shop's orders"),
      Author("The shop"),
      Canonical("https://example.com/orders"),
      OpenGraph({ title: "Orders" }),
      JsonLd({ "@type": "WebPage" }),
      Head(meta({ name: "robots", content: "noindex" })),
      Html({ dir: "ltr" }),
      Body({ id: "orders" }),
      AssetsFor(Icon("check")),
      Box("Head entries show nothing where they stand."),
    ),
};

// The page of each component. Storybook's own has no reference, and shows the first story twice.
import { Controls, Description, Markdown, Primary, Source, Stories, Title, useOf } from "@storybook/addon-docs/blocks";
import { createElement as h, Fragment } from "react";
import pages from "virtual:reference";

/** A whole page needs the room for its sidebar. */
const WIDE = ".sbdocs-content.sbdocs-content { max-width: none }";

export function DocsPage() {
  const { about } = pages[useOf("meta", ["meta"]).preparedMeta.title] ?? {};
  if (!about) return h(Fragment, null, h("style", null, WIDE), h(Title), h(Description), h(Primary));
  return h(
    Fragment,
    null,
    h(Title),
    h(Markdown, null, about.description),
    h(Source, { code: about.imports, language: "typescript", transform: (code: string) => code }),
    h(Description, { of: useOf("story", ["story"]).story.moduleExport as unknown }),
    h(Primary),
    h(Controls),
    h(Markdown, null, about.reference),
    h(Stories, { includePrimary: false, title: "Examples" }),
  );
}

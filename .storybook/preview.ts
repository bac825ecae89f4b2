import pages from "virtual:reference";
import { DocsPage } from "./docs-page.js";

interface Shown {
  title: string;
  name: string;
  args: Record<string, unknown>;
}

/** Storybook would show the story's own source, which needs its file and its args. */
async function transform(source: string, { title, name, args }: Shown): Promise<string> {
  const sample = pages[title]?.samples[name.replaceAll(" ", "")];
  return sample ? (await import("./sample-code.js")).sampleCode(sample, args) : source;
}

export default {
  tags: ["autodocs"],
  parameters: {
    docs: { page: DocsPage, codePanel: true, source: { transform } },
    options: {
      storySort: {
        order: [
          "Introduction",
          "Pages",
          ["Overview", "List", "Record", "Form", "Sign-in"],
          "Elements",
          "Components",
          "Form",
          "Columns",
          "Grid",
          "Layout",
          "Icons",
          "Document",
          "Dashboard",
          "Browser",
        ],
      },
    },
  },
};

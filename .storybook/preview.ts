import { storyNameFromExport, toId } from "storybook/internal/csf";
import pages from "virtual:reference";
import { DocsPage } from "./docs-page.js";

interface Shown {
  id: string;
  title: string;
  args: Record<string, unknown>;
  argTypes: Record<string, { table?: object } | undefined>;
}

/** A story's entry in a list by the names of its file's exports, which need not be the names that show. */
function entryOf<Entry>({ id, title }: Shown, entries: Record<string, Entry> = {}): Entry | undefined {
  return Object.entries(entries).find(([name]) => toId(title, storyNameFromExport(name)) === id)?.[1];
}

function describeControls(story: Shown): Shown["argTypes"] {
  const described = Object.entries(entryOf(story, pages[story.title]?.controls) ?? {}).map(
    ([name, { description, fallback }]) => {
      const given = story.argTypes[name];
      const table = { ...given?.table, defaultValue: { summary: fallback } };
      return [name, { name, ...given, description, table }] as const;
    },
  );
  return { ...story.argTypes, ...Object.fromEntries(described) };
}

/** Storybook would show the story's own source, which needs its file and its args. */
async function transform(source: string, story: Shown): Promise<string> {
  const sample = entryOf(story, pages[story.title]?.samples);
  return sample ? (await import("./sample-code.js")).sampleCode(sample, story.args) : source;
}

export default {
  tags: ["autodocs"],
  argTypesEnhancers: [describeControls],
  parameters: {
    controls: { expanded: true },
    docs: { page: DocsPage, codePanel: true, source: { transform } },
    options: {
      storySort: {
        order: [
          "Introduction",
          "Pages",
          ["Overview", "List", "Record", "Form", "Sign-in"],
          "Basics",
          "Elements",
          "Components",
          "Form",
          "Columns",
          "Grid",
          "Layout",
          "Icons",
          "Document",
          "Dashboard",
          ["Layout", "Data", "Charts", "Forms", "Controls", "Overlays"],
          "Browser",
        ],
      },
    },
  },
};

import type { StorybookConfig } from "@storybook/html-vite";
import { mergeConfig, type Plugin } from "vite";
import { aliases } from "../scripts/entry-points.js";
import { buildReference } from "../scripts/reference/reference.js";

const REFERENCE = "virtual:reference";

const reference: Plugin = {
  name: "reference",
  resolveId: (id) => (id === REFERENCE ? `\0${id}` : undefined),
  async load(id) {
    if (id !== `\0${REFERENCE}`) return undefined;
    const { pages, files } = await buildReference();
    for (const file of new Set(files)) this.addWatchFile(file);
    return `export default ${JSON.stringify(pages)};`;
  },
};

export default {
  framework: "@storybook/html-vite",
  stories: ["../stories/introduction.mdx", "../stories/**/*.stories.@(ts|tsx)"],
  // A user writes "bulmakit/storybook". This is the same addon, from its source.
  addons: ["@storybook/addon-docs", "@storybook/addon-a11y", "../adapters/storybook/preset.ts"],
  previewAnnotations: (entries = []) => [
    ...entries,
    new URL("../adapters/storybook/preview.ts", import.meta.url).pathname,
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  viteFinal: (config) => mergeConfig(config, { resolve: { alias: aliases }, plugins: [reference] }),
} satisfies StorybookConfig;

import type { StorybookConfig } from "@storybook/html-vite";
import { mergeConfig } from "vite";
import { aliases } from "../scripts/entry-points.js";

export default {
  framework: "@storybook/html-vite",
  stories: ["../stories/**/*.stories.ts"],
  // A user writes "bulmakit/storybook". This is the same addon, from its source.
  addons: ["@storybook/addon-docs", "@storybook/addon-a11y", "../adapters/storybook/preset.ts"],
  previewAnnotations: (entries = []) => [
    ...entries,
    new URL("../adapters/storybook/preview.ts", import.meta.url).pathname,
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  viteFinal: (config) => mergeConfig(config, { resolve: { alias: aliases } }),
} satisfies StorybookConfig;

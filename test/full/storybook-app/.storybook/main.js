export default {
  framework: "@storybook/html-vite",
  stories: ["../stories/*.mdx", "../stories/*.stories.js"],
  addons: ["bulmakit/storybook", "@storybook/addon-docs"],
  staticDirs: ["../public"],
  core: { disableTelemetry: true },
};

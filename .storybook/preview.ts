/** Storybook reprints a story's source without its line breaks. This shows just the `render`, tidily. */
async function transform(source: string): Promise<string> {
  const [{ format }, typescript, estree] = await Promise.all([
    import("prettier/standalone"),
    import("prettier/plugins/typescript"),
    import("prettier/plugins/estree"),
  ]);
  const render =
    /^ {2}render: ([^]*?)(,\n {2}(play|parameters|args|argTypes):|\n}$)/m.exec(source)?.[1] ?? `(${source})`;
  const options = {
    parser: "typescript",
    plugins: [typescript, estree],
    objectWrap: "collapse",
    printWidth: 100,
  } as const;
  return format(render, { ...options, plugins: [...options.plugins] }).catch(() => source);
}

export default {
  tags: ["autodocs"],
  parameters: {
    docs: { source: { transform } },
    options: {
      storySort: {
        order: [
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

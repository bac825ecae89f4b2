export default {
  tags: ["autodocs"],
  parameters: {
    options: {
      storySort: {
        order: ["Elements", "Components", "Form", "Columns", "Grid", "Layout", "Icons", "Document", "Dashboard", "Browser"],
      },
    },
  },
};

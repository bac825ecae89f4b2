import { Block, Button, Buttons, Checkbox, each, spacing } from "bulmakit";
import { bindTo, keyed, live, on } from "bulmakit/browser";
import { li, ul } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

const Counter = live(() => {
  let count = 0;
  return (label: string) =>
    Button(
      on("click", () => count++),
      `${label}: ${count}`,
    );
});

const Tasks = live(() => {
  const tasks = [
    { text: "Pack", done: true },
    { text: "Ship", done: false },
  ];
  return () => [
    ul(
      spacing("mb-3"),
      each(tasks, (task) => keyed(task.text, li(Checkbox(bindTo(task, "done"), task.text)))),
    ),
    Button(
      on("click", () => tasks.reverse()),
      "Reverse",
    ),
  ];
});

export default {
  title: "Browser/Live components",
  parameters: { about: ["live", "mount", "on", "bindTo", "keyed"], bulmakit: { live: true } },
} satisfies Meta;

export const Playground: Story<{ label: string }> = {
  args: { label: "Clicks" },
  render: ({ label }) => Counter(label),
};

export const Variants: Story = {
  render: () => [Block(Buttons(Counter("One"), Counter("Another"))), Tasks()],
};

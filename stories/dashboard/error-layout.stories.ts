import { Button, Columns, is } from "bulmakit";
import { ErrorLayout } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";

export default { title: "Dashboard/Layout/ErrorLayout" } satisfies Meta;

export const Playground: Story<{
  /** The HTTP status that it shows. */
  status: number;
  title: string;
}> = {
  args: { status: 404, title: "Page not found" },
  render: ({ status, title }) =>
    ErrorLayout(status, title, "It may have been deleted.", Button(is("link"), { href: "/" }, "Go home")),
};

export const Variants: Story = {
  render: () => Columns(ErrorLayout(403, "Not allowed"), ErrorLayout(500, "Something broke", "Please try again.")),
};

import { Breadcrumb, each, has, Icon, is } from "bulmakit";
import { a } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, SIZES } from "../controls.js";

const SEPARATORS = ["arrow", "bullet", "dot", "succeeds"] as const;
const ALIGNMENTS = ["centered", "right"] as const;

interface Args {
  /** The last step, which is the current page. */
  page: string;
  /** The mark between the steps. Default: a slash. */
  separator?: (typeof SEPARATORS)[number];
  alignment?: (typeof ALIGNMENTS)[number];
  size?: (typeof SIZES)[number];
}

export default { title: "Components/Breadcrumb" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { page: "Order 1042" },
  argTypes: { separator: choice(SEPARATORS), alignment: choice(ALIGNMENTS), size: choice(SIZES) },
  render: ({ page, separator, alignment, size }) =>
    Breadcrumb(
      is(alignment, size),
      has(separator && `${separator}-separator`),
      a({ href: "#home" }, "Home"),
      a({ href: "#orders" }, "Orders"),
      page,
    ),
};

export const Variants: Story = {
  render: () => {
    const steps = (name: string) => [
      { "aria-label": name },
      a({ href: "#home" }, "Home"),
      a({ href: "#orders" }, "Orders"),
      name,
    ];
    return [
      Breadcrumb(a({ href: "#home" }, Icon("house", is("small")), "Home"), a(Icon("book", is("small")), "With icons")),
      each(SEPARATORS, (name) => Breadcrumb(has(`${name}-separator`), steps(name))),
      each([...ALIGNMENTS, ...SIZES], (name) => Breadcrumb(is(name), steps(name))),
    ];
  },
};

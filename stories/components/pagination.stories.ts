import {
  Block,
  each,
  is,
  Pagination,
  PaginationEllipsis,
  PaginationLink,
  PaginationList,
  PaginationNext,
  PaginationPrevious,
} from "bulmakit";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, SIZES } from "../controls.js";

const ALIGNMENTS = ["centered", "right"] as const;

interface Args {
  /** The current page, counted from 1. */
  page: number;
  /** How many pages there are. */
  pageCount: number;
  alignment?: (typeof ALIGNMENTS)[number];
  size?: (typeof SIZES)[number];
  rounded: boolean;
}

export default { title: "Components/Pagination" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { page: 6, pageCount: 20, rounded: false },
  argTypes: { alignment: choice(ALIGNMENTS), size: choice(SIZES) },
  render: ({ page, pageCount, alignment, size, rounded }) =>
    Pagination(page, pageCount, (to) => `#page-${to}`, is(alignment, size, rounded && "rounded")),
};

export const Variants: Story = {
  render: () => [
    each([...ALIGNMENTS, "rounded", ...SIZES] as const, (name, index) =>
      Block(Pagination(1 + index * 3, 16, (to) => `#page-${to}`, is(name), { "aria-label": name })),
    ),
    Pagination(
      PaginationPrevious("Newer"),
      PaginationNext({ href: "#page-2" }, "Older"),
      PaginationList(PaginationLink(is("current"), 1), PaginationEllipsis(), PaginationLink({ href: "#page-9" }, 9)),
    ),
  ],
};

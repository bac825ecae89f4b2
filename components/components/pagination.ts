import {
  type Arrange,
  type Child,
  component,
  type ComponentElement,
  type ComponentItem,
  type Content,
  copyOf,
  defaults,
  type Element,
  type HtmlAttributes,
  split,
  wrapEach,
} from "../../core/index.js";
import { withComputedAttributes } from "../../core/internal.js";
import { li } from "../../core/tags/html.js";
import { PLAIN_BUTTON } from "../elements/plain-button.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { word } from "../words/word.js";
import { hasAttribute } from "./clickable.js";
import { pageWindow } from "./page-window.js";

/** HTML has no disabled link, so such a link loses its `href` and says that it is disabled. */
function disabledIfSo(link: Element, needsHref: boolean): Content {
  if (["href", "disabled"].some((name) => typeof link.getAttribute(name) === "function")) {
    return (scope) => disabledIfSo(withComputedAttributes(link, scope), needsHref);
  }
  const isDisabled = link.hasClass("is-disabled") || hasAttribute(link, "disabled");
  if (link.tag === "button") return link.with({ disabled: isDisabled }, PLAIN_BUTTON);
  if (!isDisabled && (!needsHref || hasAttribute(link, "href"))) return link;
  return link.with({ class: "is-disabled", href: null, disabled: null, role: "link", "aria-disabled": true });
}

function step(name: "previous" | "next"): Arrange {
  return (children, self) => {
    self.wrap((link) => disabledIfSo(link, true));
    return children.length > 0 ? children : word(name);
  };
}

/** The link to the page before. It reads "Previous" unless given content, and is disabled with no `href`. */
export const PaginationPrevious = /* @__PURE__ */ component<ModifiersOf<"pagination-previous">, "a">(
  "a.pagination-previous",
  /* @__PURE__ */ step("previous"),
);

/** The link to the page after. It reads "Next" unless given content, and is disabled with no `href`. */
export const PaginationNext = /* @__PURE__ */ component<ModifiersOf<"pagination-next">, "a">(
  "a.pagination-next",
  /* @__PURE__ */ step("next"),
);

/** The link to one page. Mark the page that shows with `is("current")`. */
export const PaginationLink = /* @__PURE__ */ component<ModifiersOf<"pagination-link">, "a">(
  "a.pagination-link",
  (children, self) => {
    self.wrap((link) => disabledIfSo(link, false));
    return [self.root.hasClass("is-current") && defaults({ "aria-current": "page" }), children];
  },
);

/** Stands for pages that have no link. */
export const PaginationEllipsis = /* @__PURE__ */ component<ModifiersOf<"pagination-ellipsis">, "span">(
  "span.pagination-ellipsis",
  (children) => (children.length > 0 ? children : "…"),
);

/** The list of pages. Each child gets its `li`. */
export const PaginationList = /* @__PURE__ */ component<ModifiersOf<"pagination-list">, "ul">(
  "ul.pagination-list",
  (children) => wrapEach(children, li),
);

type Modifiers = ModifiersOf<"pagination">;
type PaginationItem = ComponentItem<Modifiers, "nav">;
type PaginationPart = Exclude<PaginationItem, number | string>;

const Nav = /* @__PURE__ */ component<Modifiers, "nav">("nav.pagination", {
  parts: ["previous", "next", "list"],
  arrange(children, self) {
    const [previous, next, lists, loose] = split(children, PaginationPrevious, PaginationNext, PaginationList);
    if (loose.length > 0) lists.push((copyOf(lists.pop()) ?? PaginationList()).with(loose));
    const withPart = (name: string, found: Child[]) =>
      self.part(name) ? found.map((child) => copyOf(child)?.with(self.part(name))) : found;
    const label = defaults({ "aria-label": word("pagination") });
    return [label, withPart("previous", previous), withPart("next", next), withPart("list", lists)];
  },
});

/** Gives the address of a page, or all the attributes of the links to it. */
type LinkTo = (page: number) => string | URL | HtmlAttributes["a"];

function pageLinks(asked: number, pageCount: number, linkTo: LinkTo): Content {
  if (!Number.isInteger(asked) || !Number.isSafeInteger(pageCount) || pageCount < 0) {
    throw new RangeError(
      `Pagination() takes a page and a page count as whole numbers, and got ${asked} and ${pageCount}.`,
    );
  }
  if (typeof linkTo !== "function") {
    throw new TypeError("Pagination() takes a link function third, such as (page) => `?page=${page}`.");
  }
  const count = Math.max(pageCount, 1);
  const current = Math.min(Math.max(asked, 1), count);
  const to = (page: number): HtmlAttributes["a"] => {
    const link = linkTo(page);
    return typeof link === "string" || link instanceof URL ? { href: link } : link;
  };
  const numbered = (page: number) =>
    PaginationLink({ class: { "is-current": page === current }, "aria-label": word("page", { page }) }, to(page), page);
  return [
    PaginationPrevious(current > 1 && [{ rel: "prev" }, to(current - 1)]),
    PaginationNext(current < count && [{ rel: "next" }, to(current + 1)]),
    pageWindow(current, count).map((page) => (page === null ? PaginationEllipsis() : numbered(page))),
  ];
}

/**
 * Links to the pages of a list, built from the page that shows, or from explicit parts. Pages count from 1, and one
 * out of range counts as the nearest.
 * @example Pagination(3, 12, (page) => `?page=${page}`, is("centered"))
 */
export function Pagination(
  page: number,
  pageCount: number,
  linkTo: LinkTo,
  ...items: PaginationItem[]
): ComponentElement<Modifiers, "nav">;
export function Pagination(...parts: PaginationPart[]): ComponentElement<Modifiers, "nav">;
export function Pagination(...items: unknown[]): ComponentElement<Modifiers, "nav"> {
  const [page, pageCount, linkTo, ...rest] = items;
  if (typeof page === "string" && page !== "") {
    throw new TypeError(`Pagination() takes its page as a number, and got ${JSON.stringify(page)}.`);
  }
  if (typeof page !== "number" && typeof pageCount !== "number") return Nav(items as PaginationItem[]);
  return Nav(pageLinks(page as number, pageCount as number, linkTo as LinkTo), rest as PaginationItem[]);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Pagination, { _props: ["page", "pageCount", "linkTo"] });

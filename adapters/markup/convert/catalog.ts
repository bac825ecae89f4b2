import { memo } from "../../../core/internal.js";
import type { Takes } from "./attribute-items.js";
import { imported } from "./expression.js";
import type { Source } from "./source-tree.js";

/** What the converter knows of a component. */
export interface Entry extends Takes {
  name: string;
  /** The class that it writes, if any. */
  role: string;
  tag: string;
  /** Whether it adds wrappers or attributes, so that its result must be tried. */
  arranges: boolean;
  /** The wrappers that it can add by itself. */
  wrappers: readonly string[];
}

/** The classes that have a component, which has their name. Of several on one element, the first here counts. */
export const ROLES = `navbar navbar-brand navbar-burger navbar-menu navbar-start navbar-end navbar-tabs navbar-content
  navbar-item navbar-link navbar-dropdown navbar-divider column columns cell grid fixed-grid button buttons card
  card-header card-header-title card-header-icon card-image card-content card-footer card-footer-item dropdown
  dropdown-trigger dropdown-menu dropdown-content dropdown-item dropdown-divider menu menu-label menu-list menu-item
  message message-header message-body modal modal-background modal-content modal-close modal-card modal-card-head
  modal-card-title modal-card-body modal-card-foot pagination pagination-previous pagination-next pagination-list
  pagination-link pagination-ellipsis panel panel-heading panel-tabs panel-list panel-block panel-icon tabs breadcrumb
  hero hero-head hero-body hero-foot hero-video hero-buttons level level-left level-right level-item media media-left
  media-content media-right field field-label field-body control label help input textarea select checkbox radio
  checkboxes radios file file-cta file-name title subtitle tag tags icon icon-text image notification delete progress
  table table-container loader skeleton-block skeleton-lines section footer container box content block`;

/** The tags of the components that are functions with no selector. */
const TAGS: Record<string, string> = {
  title: "p",
  subtitle: "p",
  icon: "span",
  image: "figure",
  progress: "progress",
  pagination: "nav",
  "skeleton-lines": "div",
};

/** The tags whose attributes a component takes, where that is not its own. */
const ATTRIBUTE_TAGS: [RegExp, string][] = [
  [/^(button|card-header-icon|navbar-link|panel-block|(card-footer|dropdown|menu|navbar)-item)$/, "a button"],
  [/^tag$/, "span a"],
  [/^(sub)?title$/, "h1"],
  [/^(checkbox|radio|file)$/, "input"],
  [/^select$/, "select"],
  [/^image$/, "img"],
  [/^modal-card$/, "dialog"],
];

const SUBJECTS: Record<string, string> = {
  title: "title,subtitle",
  subtitle: "title,subtitle",
  image: "image,image img",
  select: "select,select select",
  "navbar-dropdown": "navbar-dropdown,navbar-item",
};

/** For each component, the wrappers that it adds. `!` marks a whole part that it adds, which needs no mention. */
const WRAPPERS: Record<string, string> = {
  Breadcrumb: "ul li",
  Button: "span",
  Card: "div.card-content div.card-image",
  CardFooter: "div.card-footer-item",
  CardHeader: "p.card-header-title",
  Columns: "div.column",
  Content: "p",
  Dropdown: "div.dropdown-menu div.dropdown-content",
  DropdownMenu: "div.dropdown-content",
  Field: "label.label div.control",
  FieldBody: "div.field",
  FieldLabel: "label.label",
  FileCta: "span.file-label",
  FixedGrid: "div.grid div.cell",
  Grid: "div.cell",
  Hero: "div.hero-body",
  IconText: "span",
  Level: "div.level-item",
  LevelLeft: "div.level-item",
  LevelRight: "div.level-item",
  Media: "div.media-content",
  Menu: "p.menu-label ul.menu-list li",
  MenuList: "li",
  Message: "div.message-body",
  MessageHeader: "p",
  Modal: "div.modal-content !div.modal-background",
  ModalCardFoot: "div.buttons",
  Navbar: "div.navbar-menu div.navbar-start",
  NavbarBurger: "!span",
  NavbarItem: "span",
  NavbarLink: "span",
  NavbarMenu: "div.navbar-start",
  OrderedList: "li",
  PaginationList: "li",
  Panel: "p.panel-heading div.panel-block",
  Select: "option",
  Table: "tbody",
  TableFoot: "tr td",
  TableHead: "tr th",
  TableRow: "td",
  Tabs: "ul li",
  Tag: "span",
  UnorderedList: "li",
};

/** Components with no class, which are used inside the given one if they save writing their wrappers. */
const BY_TAG: Record<string, [name: string, inside: string, subject: string]> = {
  thead: ["TableHead", ".table", ""],
  tfoot: ["TableFoot", ".table", ""],
  tr: ["TableRow", ".table", "table tr"],
  ul: ["UnorderedList", ".content", ""],
  ol: ["OrderedList", ".content", "content ol"],
};

function entry(name: string, role: string, modifiers: string): Entry {
  const { selector, _blueprint } = imported(name) as { selector?: string; _blueprint?: { _composite: unknown } };
  const tag = TAGS[role] ?? /^\w+/.exec(selector ?? "")?.[0] ?? "div";
  return {
    name,
    role,
    tag,
    modifiers,
    attributes: `html ${ATTRIBUTE_TAGS.find(([roles]) => roles.test(role))?.[1] ?? tag}`,
    sizesMembers: role === "buttons" || role === "tags",
    arranges: _blueprint?._composite !== null && !role.endsWith("title"),
    wrappers: WRAPPERS[name]?.split(" ") ?? [],
  };
}

const ranks = /* @__PURE__ */ memo(() => new Map(ROLES.split(/\s+/).map((role, rank) => [role, rank])));

/** The component for one of Bulma's classes. */
export const entryOfRole = /* @__PURE__ */ memo((role) => {
  const name = role.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
  return entry(role === "file" ? "FileInput" : name, role, SUBJECTS[role] ?? role);
});

/** The components that an element could be written with, best first. */
export function entriesFor({ tag, classes, inside }: Source): Entry[] {
  const rank = (role: string) => ranks("").get(role) ?? -1;
  const roles = classes.filter((name) => rank(name) >= 0).sort((a, b) => rank(a) - rank(b));
  if (roles.length > 0) return roles.map(entryOfRole);
  const [name, around = "", subject = ""] = Object.hasOwn(BY_TAG, tag) ? (BY_TAG[tag] ?? []) : [];
  return name && inside.includes(around) ? [entry(name, "", subject)] : [];
}

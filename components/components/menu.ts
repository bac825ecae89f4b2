import {
  type Child,
  component,
  type ComponentElement,
  type ComponentItem,
  type Content,
  copyOf,
  type Element,
  mapChildren,
  matches,
  split,
  type TextValue,
  wrapRuns,
} from "../../core/index.js";
import { currentLink, joinedLinkGroups, joiningLinkGroup } from "../../core/internal.js";
import { a, button, li, ul } from "../../core/tags/html.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { chooseTag, hasAttribute } from "./clickable.js";
import { GROUP, ifAnyRow } from "./menu-rows.js";
import { lineUp } from "./split-label.js";

type LinkModifiers = ModifiersOf<"menu-list a">;

/** A link in a menu. It is active when it best matches the render's `url`. Links inside it form a sublist. */
export function MenuLink(
  href: TextValue,
  ...items: ComponentItem<LinkModifiers, "a">[]
): ComponentElement<LinkModifiers, "a"> {
  return a({ href }, ...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(MenuLink, { _props: ["href"] });

/**
 * A row of a menu that is no `MenuLink`. It is a button if it has a `type` or opens a modal.
 * @example MenuItem(opensModal("invite"), Icon("user-plus"), "Invite")
 */
export const MenuItem = /* @__PURE__ */ component<ModifiersOf<"menu-item">, "a" | "button">(
  "div.menu-item",
  (children, { root }) => {
    chooseTag(root);
    return lineUp(children);
  },
);

/** A link, and after it the sublists that it held. */
function linkWithSublists(link: Element): Content {
  const [links, lists, label] = split(link.children.splice(0), a, ul);
  link.with(lineUp(label));
  return [currentLink("is-active", link), links.length > 0 && ul(listItems(links)), lists.map(inItem)];
}

function otherRow(row: Element): Content {
  return hasAttribute(row, "href") ? linkWithSublists(row) : row.with(lineUp(row.children.splice(0)));
}

/** What stands in a list item, with its links and lists made those of a menu. */
function inItem(child: Child): Content {
  const copy = matches(child, a, ul) && !matches(child, MenuList) ? copyOf(child) : undefined;
  if (!copy) return matches(child, button, MenuItem) ? otherRow(copyOf(child) as Element) : child;
  return copy.tag === "a" ? linkWithSublists(copy) : copy.with(listItems(copy.children.splice(0)));
}

function listItems(children: readonly Child[]): Content {
  return mapChildren(children, (child) => {
    if (matches(child, GROUP)) return ifAnyRow([child], (group) => li(group));
    const item = matches(child, li) ? copyOf(child) : undefined;
    return item ? item.with(mapChildren(item.children.splice(0), inItem)) : li(inItem(child));
  });
}

/** The heading of a list in a menu. */
export const MenuLabel = /* @__PURE__ */ component<ModifiersOf<"menu-label">, "p">("p.menu-label");

/** A list in a menu. Each child gets its `li`. */
export const MenuList = /* @__PURE__ */ component<ModifiersOf<"menu-list">, "ul">("ul.menu-list", (children): Content =>
  listItems(children),
);

/** Each label with the lists below it, up to the next label or rule. */
function sections(children: readonly Child[]): Content {
  const runs: Child[][] = [];
  for (const child of children) {
    if (runs.length === 0 || matches(child, MenuLabel, "hr")) runs.push([child]);
    else runs.at(-1)?.push(child);
  }
  return runs.map(([first, ...lists]) =>
    matches(first, MenuLabel) ? ifAnyRow(lists, (known) => [first, known]) : [first, lists],
  );
}

/**
 * A vertical menu. Text becomes a label and starts a new list. A label with nothing below it is left out.
 * @example Menu("General", MenuLink("/", "Overview"), MenuLink("/orders", "Orders")).prepare()
 */
export const Menu = /* @__PURE__ */ component<ModifiersOf<"menu">, "aside">("aside.menu", (children) => {
  const labelled = children.map((child) => (typeof child === "string" && child !== "" ? MenuLabel(child) : child));
  return joiningLinkGroup(sections(wrapRuns(labelled, MenuList, { except: [MenuLabel, "hr"] }) as Child[]));
});

/**
 * Makes all the menus in the content share one current link, as a `Sidebar` does.
 * @example withOneCurrentLink(mainMenu, menuFor(role))
 */
export function withOneCurrentLink(...content: Content[]): Content {
  return joinedLinkGroups(...content);
}

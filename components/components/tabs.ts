import {
  type Child,
  component,
  type ComponentElement,
  type ComponentItem,
  type Content,
  copyOf,
  defaults,
  type Element,
  elementOf,
  matches,
  split,
  type TextValue,
  whenKnown,
  withId,
} from "../../core/index.js";
import { currentLink, Id, linkGroup, takeAttributes } from "../../core/internal.js";
import { a, div, li, ul } from "../../core/tags/html.js";
import { BEHAVIOUR } from "../assets/behaviour.js";
import { spanTextBesideIcons } from "../elements/beside-icons.js";
import { holdsError } from "../form/holds-error.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { linkItems } from "./link-list.js";

type TabModifiers = ModifiersOf<"tabs li">;

const PANEL = "div.bk-tab-panel";

/** Holds its tab as its first child, until `Tabs` takes both apart. */
const TabAndPanel = /* @__PURE__ */ component<TabModifiers>(PANEL);

/** A tab that leads to another page. It is active when it best matches the render's `url`. */
export function TabLink(
  href: TextValue,
  ...items: ComponentItem<TabModifiers, "a">[]
): ComponentElement<TabModifiers, "a"> {
  return a({ href }, ...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(TabLink, { _props: ["href"] });

/**
 * A tab and the content that it shows. The first one is selected, unless another is active or has an error.
 * @example TabPanel([Icon("user"), "Profile"], is("active"), p("Your details"))
 */
export function TabPanel(
  label: ComponentItem<ModifiersOf, "a">,
  ...items: ComponentItem<TabModifiers>[]
): ComponentElement<TabModifiers> {
  return TabAndPanel(a(label), ...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(TabPanel, { _props: ["label"] });

/** A row of links in a tab bar. `Tabs` adds one, so this is for aligning a row, or for having several. */
export const TabList = /* @__PURE__ */ component<ModifiersOf<"tabs ul">, "ul">("ul");

function linkTo(id: TextValue): TextValue {
  if (typeof id === "function") return (scope) => linkTo(id(scope));
  return id instanceof Id ? id.map((text) => `#${text}`) : `#${id as string}`;
}

/** A tab's list item, and its panel. */
function pair(source: Element, isSelected: boolean, generated: Id): [Element, Element] {
  const [label, ...content] = source.children;
  const tab = copyOf(label) as Element;
  const tabId = tab.getAttribute("id") ?? generated.map((id) => `${id}-tab`);
  const id = (source.getAttribute("id") as TextValue) ?? generated;
  tab.with(spanTextBesideIcons(tab.children.splice(0)), { id: tabId, href: linkTo(id), role: "tab" });
  tab.with({ "aria-controls": id, "aria-selected": isSelected, tabindex: isSelected ? 0 : -1 });
  const panel = source._bare().removeClass("is-active");
  panel.with(
    { id, role: "tabpanel", "aria-labelledby": tabId, hidden: !isSelected },
    defaults({ tabindex: 0 }),
    content,
  );
  return [li({ class: { "is-active": isSelected }, role: "presentation" }, tab), panel];
}

function withPanels(bar: Element, list: Element, sources: readonly Child[]): Content {
  const active = sources.findIndex((source) => elementOf(source)?.hasClass("is-active"));
  const selected = [sources.findIndex(holdsError), active].find((index) => index >= 0) ?? 0;
  list.with({ role: "tablist" }, takeAttributes(bar, ["aria-label", "aria-labelledby"]) as never);
  const whole = div({ class: "bk-tabs" }, takeAttributes(bar) as never, BEHAVIOUR);
  return withId((id) => {
    const pairs = sources.map((source, index) =>
      pair(
        copyOf(source) as Element,
        index === selected,
        id.map((id) => `${id}-${index + 1}`),
      ),
    );
    return whole.with(
      bar.with(list.with(pairs.map(([item]) => item))),
      pairs.map(([, panel]) => panel),
    );
  });
}

function withLinks(list: Element, links: readonly Child[]): Element {
  const all = [...list.children.splice(0), ...links];
  return list.with(linkItems(all, (link, item) => currentLink("is-active", link, item)));
}

/** The lists of a tab bar. A container among the children wraps them, as in the foot of a hero. */
function rows(children: readonly Child[], list: Element): Content {
  const [containers, lists, links] = split(children, ".container", ul);
  const container = copyOf(containers[0]);
  if (container) return container.with(rows([...container.children.splice(0), ...lists, ...links], list));
  const given = lists.map((own) => withLinks(copyOf(own) as Element, []));
  return [(links.length > 0 || lists.length === 0) && withLinks(list, links), given];
}

/**
 * A bar of tabs: either links to other pages, or `TabPanel`s, of which one shows at a time.
 * @example Tabs(is("boxed"), TabLink("/orders", "Open"), TabLink("/orders/paid", "Paid"))
 * @key Left, Right, Home, End: With panels, selects another tab.
 * @key Space: Selects the tab that has the focus.
 */
export const Tabs = /* @__PURE__ */ component<ModifiersOf<"tabs">>("div.tabs", {
  parts: ["list"],
  arrange(children, self) {
    self.wrap((root) =>
      whenKnown(children, (known) => {
        const [bar, list] = [copyOf(root) as Element, ul(self.part("list")) as Element];
        if (!known.some((child) => matches(child, PANEL))) return bar.with(linkGroup(rows(known, list)));
        const [panels, rest] = split(known, PANEL);
        if (rest.every((child) => child === "")) return withPanels(bar, list, panels);
        throw new TypeError("Tabs() takes either links or TabPanel()s, and not both. Put content inside a TabPanel().");
      }),
    );
    return undefined;
  },
});

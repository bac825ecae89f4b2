// Changes an element into another. Whatever is in both stays the same node, and so keeps its focus, scroll and text.

/** The kit's scripts keep the state of these in their attributes. */
const WIDGET = ".bk-tabs > .tabs *, [role=tabpanel], .dropdown, [data-bk-toggle], [popover], .bk-scroll";
const WIDGET_STATE = /^(class|hidden|tabindex|style|popover|aria-(selected|expanded))$/;
const OWN_STATE = /^(open|data-bk-(unsaved|part|every|source))$/;

/** A script has made what is in these. */
const LEFT_ALONE =
  ".bk-drawer:has([data-bk-pages]), .bk-searchable:has(.bk-chips), :is(.bk-choices, .bk-calendar):popover-open";

/** A stream may have written the page's assets anywhere, and they must stay. */
const isAsset = (node: Node) => /^(LINK|STYLE|SCRIPT)$/.test(node.nodeName);
const contentOf = (node: Node) => [...node.childNodes].filter((child) => !isAsset(child));

/** Equal for nodes that may stand for each other. A generated id says nothing, since those count up in page order. */
function keyOf(node: Node): string {
  if (!(node instanceof Element)) return node.nodeName;
  const get = (name: string) => node.getAttribute(name);
  const choice = node.matches("tr") ? node.querySelector("[name=selected]") : node;
  return [
    node.nodeName,
    get("id")?.replace(/^bk-.*/, ""),
    get("class")?.replace(/^is-.*| .*/, ""),
    get("name"),
    get("action")?.split("?")[0],
    choice?.matches("option, [type=checkbox], [type=radio]") ? choice.getAttribute("value") : "",
  ].join();
}

function patchAttributes(element: Element, next: Element): void {
  for (const name of new Set([...element.getAttributeNames(), ...next.getAttributeNames()])) {
    const value = next.getAttribute(name);
    if (value === element.getAttribute(name)) continue;
    if (OWN_STATE.test(name) || (WIDGET_STATE.test(name) && element.matches(WIDGET))) continue;
    if (value === null) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
}

export function patch(node: Node, next: Node): void {
  if (!(node instanceof Element)) {
    if (node.nodeValue !== next.nodeValue) node.nodeValue = next.nodeValue;
    return;
  }
  if (node.isEqualNode(next) || node.matches(LEFT_ALONE)) return;
  patchAttributes(node, next as Element);

  const unused = new Map<string, ChildNode[]>();
  for (const child of contentOf(node)) {
    const key = keyOf(child);
    if (!unused.get(key)?.push(child)) unused.set(key, [child]);
  }
  const pairs = contentOf(next).map((child) => [unused.get(keyOf(child))?.shift(), child] as const);
  for (const child of [...unused.values()].flat()) node.removeChild(child);
  let place = node.firstChild;
  for (const [kept, child] of pairs) {
    while (place && isAsset(place)) place = place.nextSibling;
    if (kept === place) place = kept.nextSibling;
    else node.insertBefore(kept ?? child, place);
    if (kept) patch(kept, child);
  }
}

/** The dashboard's script counts a table's ticked rows on each change. */
export function recountTicks(inside: Element): void {
  for (const bar of inside.querySelectorAll(".bk-bulk")) bar.dispatchEvent(new Event("change", { bubbles: true }));
}

/** Gives the controls in a table the server's values, but for the one that is being typed into. */
export function resetControls(table: Element, typedInto?: Element | null): void {
  const selector = ":is(.bk-toolbar, .bk-bulk, .bk-scroll) :is(input, textarea, option)";
  for (const control of table.querySelectorAll<HTMLInputElement | HTMLOptionElement>(selector)) {
    if (control instanceof HTMLOptionElement) control.selected = control.defaultSelected;
    else if (/checkbox|radio/.test(control.type)) control.checked = control.defaultChecked;
    else if (control !== typedInto) control.value = control.defaultValue;
  }
  recountTicks(table);
}

// Generated ids count up in each answer, so a fragment that is swapped in twice has the same ones twice.
import { isFirstLoad } from "../../components/assets/delegate.client.js";

const GENERATED = "[id^=bk-]";
const ID_LIST =
  /^(for|form|list|headers|popovertarget|commandfor|aria-.*(by|controls|owns|details|message|descendant))$/;
const LINK = /(?<=#)bk-[\w-]+/g;

let renamings = 0;

/** With those in its templates, which name what is around them. */
function everyElement(root: Element | DocumentFragment): Element[] {
  const all = [...(root instanceof Element ? [root] : []), ...root.querySelectorAll("*")];
  return all.flatMap((one) => (one instanceof HTMLTemplateElement ? [one, ...everyElement(one.content)] : one));
}

function separate(added: Element[]): void {
  if (!added.some((root) => root.matches(GENERATED) || root.querySelector(GENERATED))) return;
  const arrived = new Set(added.flatMap(everyElement));
  const taken = new Set(
    [...document.querySelectorAll(GENERATED)].filter((one) => !arrived.has(one)).map(({ id }) => id),
  );
  const suffix = `_${++renamings}`;
  const repeated = new Set([...arrived].map((one) => one.getAttribute("id") ?? "").filter((id) => taken.has(id)));
  if (repeated.size === 0) return;
  const rename = (id: string) => (repeated.has(id) ? id + suffix : id);
  for (const element of arrived) {
    for (const attribute of element.attributes) {
      const { name, value } = attribute;
      const isList = name === "id" || name.startsWith("data-bk-") || ID_LIST.test(name);
      const renamed = (isList ? value.replace(/\S+/g, rename) : value).replace(LINK, rename);
      if (renamed !== value && name !== "value") attribute.value = renamed;
    }
  }
}

/** From now on, gives what comes into the page ids that it does not have yet. */
export function keepIdsApart(): void {
  if (!isFirstLoad) return;
  new MutationObserver((changes) => {
    if (document.readyState === "loading") return;
    const added = changes.flatMap(({ addedNodes }) => [...addedNodes]);
    separate(added.filter((node): node is Element => node instanceof Element && node.isConnected));
  }).observe(document, { childList: true, subtree: true });
}

/** htmx gives the focus back by id, and a generated one may be another now. The result finds the control by its name. */
export function noteFocus(): () => void {
  const focused = document.activeElement as HTMLInputElement | null;
  if (!focused?.matches(`${GENERATED}[name]`)) return () => {};
  const namesakes = () => [...document.getElementsByName(focused.name)] as HTMLInputElement[];
  const position = namesakes().indexOf(focused);
  return () => {
    const successor = namesakes()[position];
    if (focused.isConnected || document.activeElement !== document.body || !successor) return;
    successor.focus({ preventScroll: true });
    if (typeof focused.selectionStart === "number" && typeof successor.selectionStart === "number")
      successor.setSelectionRange(focused.selectionStart, focused.selectionEnd);
  };
}

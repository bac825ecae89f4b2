import { here } from "./ask.client.js";

const ID_LIST = /^(for|form|list|headers|popovertarget|commandfor|aria-(.*by|controls|owns|details|errormessage))$/;
const ADDRESS = /^(href|src|(form)?action|data-bk-s(earch|ource))$/;

/**
 * Fits a part of the page at `address` for this page, where it takes the place of `replaced`. Generated ids count up in
 * each page, so those that are taken here are changed. Its addresses keep their meaning.
 */
export function adopt(part: Element, address: string, replaced?: Element): void {
  const isForeign = address !== here();
  const inTemplates = [...part.querySelectorAll("template")].flatMap(({ content }) => [
    ...content.querySelectorAll("*"),
  ]);
  const all = [part, ...part.querySelectorAll("*"), ...inTemplates];
  const isTaken = (id: string) => {
    const owner = document.getElementById(id);
    return owner && !replaced?.contains(owner);
  };
  const renamed = new Map<string, string>();
  for (const element of all) {
    const given = element.getAttribute("id") ?? "";
    // What a script will make of a template's ids cannot be known, so those are always changed.
    let free = given && !part.contains(element) ? `${given}_${Math.random().toString(36).slice(2)}` : given;
    while (isTaken(free)) free += "_";
    if (free !== given) element.setAttribute("id", free);
    if (free) renamed.set(given, free);
    if (isForeign && element.matches("form") && !element.getAttribute("action"))
      element.setAttribute("action", address);
  }
  const rename = (id: string) => renamed.get(id) ?? id;
  for (const element of all) {
    for (const attribute of element.attributes) {
      const { name, value } = attribute;
      if (ID_LIST.test(name)) attribute.value = value.replace(/\S+/g, rename);
      else if (!ADDRESS.test(name)) continue;
      else if (value[0] === "#") attribute.value = `#${rename(value.slice(1))}`;
      else if (isForeign && URL.canParse(value, address)) attribute.value = new URL(value, address).href;
    }
  }
}

import { render } from "../../../core/index.js";
import { Menu, MenuLink } from "../../index.js";

/**
 * Gives a function that finds which of the links is the current one at an address, or -1. It asks a menu of them, so
 * that the branch that opens is the one with the link that the menu marks.
 */
export function currentAmong(hrefs: readonly string[]): (url: string | undefined) => number {
  const menu = Menu(hrefs.map((href, index) => MenuLink(href, `${index}`))).prepare();
  // Each branch asks, for the same address.
  let last: { url: string; index: number } | undefined;
  return (url) => {
    if (url === undefined) return -1;
    if (last?.url !== url) {
      const [, index = -1] = /aria-current="page"[^]*?>(\d+)<\/a>/.exec(render(menu, { url })) ?? [];
      last = { url, index: Number(index) };
    }
    return last.index;
  };
}

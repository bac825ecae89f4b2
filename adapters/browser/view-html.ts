import { HeadState } from "../../core/document/head-state.js";
import type { Content, RenderOptions } from "../../core/index.js";
import { Printer } from "../../core/render/printer.js";
import { walk } from "../../core/render/render.js";
import { addAssets, localAssets } from "./assets.js";

/** Returns a function that renders a view, and adds the assets it needs the way the page has its others. */
export function viewRenderer(options: RenderOptions): (view: Content) => string {
  const head = new HeadState();
  head.localAssets = localAssets();
  const nonce = document.querySelector<HTMLElement>("[nonce]")?.nonce || undefined;

  return (view) => {
    const settings = { url: location.href, nonce, ...options };
    const parts = walk(view, settings, null);
    const html = new Printer(settings).run(parts);

    // With a head that has been sent, a printer writes each new asset where it stands.
    const printer = new Printer(settings);
    printer.head = head;
    const assets = document.createElement("template");
    assets.innerHTML = printer.run(parts.filter((part) => typeof part !== "string" && part.isAsset));
    if (assets.content.firstChild) void addAssets(assets.content);
    return html;
  };
}

import { HeadState } from "../../core/document/head-state.js";
import { type Content, el, type RenderOptions } from "../../core/index.js";
import { Printer } from "../../core/render/printer.js";
import { walk } from "../../core/render/render.js";
import { addAssets, localAssets } from "./assets.js";

/** `svg` or `math`, if the target's children are of that kind. Inside these few elements, they are HTML again. */
function foreignRoot(target: Element): "svg" | "math" | undefined {
  if (/^(foreignObject|desc|title|m[inos]|mtext)$/.test(target.localName)) return undefined;
  return target instanceof SVGElement ? "svg" : target.namespaceURI?.endsWith("/MathML") ? "math" : undefined;
}

function parse(html: string): DocumentFragment {
  const template = document.createElement("template");
  template.innerHTML = html;
  return template.content;
}

/** Returns a function that renders a view for a target, and adds the assets it needs the way the page has its others. */
export function viewRenderer(target: Element, options: RenderOptions): (view: Content) => DocumentFragment {
  const root = foreignRoot(target);
  const head = new HeadState();
  head.localAssets = localAssets();
  const nonce = document.querySelector<HTMLElement>("[nonce]")?.nonce || undefined;

  return (view) => {
    const settings = { url: location.href, nonce, ...options };
    const parts = walk(root ? el(root, view) : view, settings, null);
    const nodes = parse(new Printer(settings).run(parts));
    if (root) nodes.firstChild?.replaceWith(...nodes.firstChild.childNodes);

    // With a head that has been sent, a printer writes each new asset where it stands.
    const printer = new Printer(settings);
    printer.head = head;
    const assets = parse(printer.run(parts.filter((part) => typeof part !== "string" && part.isAsset)));
    if (assets.firstChild) void addAssets(assets);
    return nodes;
  };
}

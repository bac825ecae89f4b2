import { type Content, el, type RenderOptions } from "../../core/index.js";
import { fragmentRenderer } from "../../core/internal.js";
import { addAssets, localAssets } from "./add-assets.js";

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
  const render = fragmentRenderer(localAssets());
  const nonce = document.querySelector<HTMLElement>("[nonce]")?.nonce || undefined;

  return (view) => {
    const { html, assets } = render(root ? el(root, view) : view, { url: location.href, nonce, ...options });
    if (assets) void addAssets(parse(assets));
    const nodes = parse(html);
    if (root) nodes.firstChild?.replaceWith(...nodes.firstChild.childNodes);
    return nodes;
  };
}

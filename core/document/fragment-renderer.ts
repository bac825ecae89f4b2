import { Printer } from "../render/printer.js";
import { walk } from "../render/render.js";
import type { RenderOptions } from "../render/scope.js";
import type { Content } from "../tree/items.js";
import { HeadState } from "./head-state.js";

/**
 * Gives a function that renders content for a page that is already there. Beside the markup, it gives the tags of the
 * stylesheets and scripts that no earlier call needed. `localAssets` is the address that the page gave to `LocalAssets`.
 */
export function fragmentRenderer(
  localAssets: string | undefined,
): (content: Content, options: RenderOptions) => { html: string; assets: string } {
  const head = new HeadState();
  head.localAssets = localAssets;
  return (content, options) => {
    const parts = walk(content, options, null);
    const html = new Printer(options).run(parts);
    // With a head that has been sent, a printer writes each new asset where it stands.
    const printer = new Printer(options);
    printer.head = head;
    return { html, assets: printer.run(parts.filter((part) => typeof part !== "string" && part.isAsset)) };
  };
}

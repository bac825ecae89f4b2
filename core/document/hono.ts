// Makes a node a child that Hono's JSX and its `html` tag understand, with ids of its own and its assets.
import { render } from "../render/render.js";
import { Node } from "../tree/node.js";
import { Headless } from "./headless.js";
import { blockOf, gatherAssets, randomName } from "./hono-assets.js";

function renderForHono(node: Node): string {
  const headless = new Headless();
  // Each node is a render of its own, which knows nothing of the others' ids.
  const html = render([headless.start(`bk-${randomName().slice(0, 7)}-`), node]);
  if (html.startsWith("<!DOCTYPE")) return html;
  // Mere text may stand in an attribute of the `html` tag.
  const safe = html.includes("<") ? html : html.replaceAll('"', "&quot;").replaceAll("'", "&#39;");
  return blockOf(headless, / class="/.test(html)) + safe;
}

/** The node that Hono has just asked about. It reads the text next, and so can be told from any other reader. */
let asked: unknown;

const FOR_HONO = {
  callbacks: [gatherAssets],
  get isEscaped(): boolean {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- It is only compared.
    asked = this;
    return true;
  },
  toString(this: Node): string {
    const isHonos = asked === this;
    asked = undefined;
    return isHonos ? renderForHono(this) : render(this);
  },
};

/** Each module that makes assets or ids calls this, so a bundle with none of them leaves it out. */
export function supportHono(): void {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(FOR_HONO)))
    Object.defineProperty(Node.prototype, name, { ...member, enumerable: false });
}

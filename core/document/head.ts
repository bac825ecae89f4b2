import { elementOf, mapChildren } from "../compose/children.js";
import { Tag } from "../markup/tag-name.js";
import { Wrapper } from "../nodes/wrapper.js";
import { gather } from "../render/gather.js";
import { type Output, XML } from "../render/output.js";
import type { Part } from "../render/printer.js";
import type { Scope } from "../render/scope.js";
import { writeNested } from "../render/write-content.js";
import { type Child, type Content, flattenContent } from "../tree/items.js";
import type { Node } from "../tree/node.js";
import { entryPiece, Rank } from "./head-state.js";

const HEAD = /* @__PURE__ */ new Tag("head");
const ONE_OF_A_KIND = /^(viewport|description|author|robots|color-scheme|og:(title|description|url|type|site_name))$/;

/** Content that is rendered by the head's rules, wherever it stands. */
class HeadNode extends Wrapper {
  override get _inHead(): boolean {
    return true;
  }

  override _write(out: Output, scope: Scope): void {
    const { place, pretty } = out;
    out.place &= XML;
    out.pretty = false;
    super._write(out, scope, HEAD);
    out.place = place;
    out.pretty = pretty;
  }
}

/** The key of an element that a head should hold only once, whatever its other attributes. */
export function keyOf(child: Child): string | undefined {
  const element = elementOf(child);
  const read = (name: string) => {
    const value = element?.getAttribute(name);
    return typeof value === "string" ? value : "";
  };
  const tag = element?.tag.toLowerCase();
  const name = read("name").toLowerCase() || read("property");
  if (tag === "title" || tag === "base") return tag;
  if (tag === "meta") return read("charset") ? "charset" : ONE_OF_A_KIND.test(name) ? name : undefined;
  if (tag === "link" && read("rel") === "canonical") return "canonical";
  if (tag === "link" && read("rel") === "stylesheet" && read("href"))
    return `stylesheet ${read("media")} ${read("href")}`;
  return tag === "script" && read("src") ? `script ${read("src")}` : undefined;
}

function rankOf(child: Child, key: string | undefined): number {
  if (key === "charset" || key === "viewport" || key === "base") return Rank.start;
  return key === "canonical" || /^(title|meta)$/i.test(elementOf(child)?.tag ?? "") ? Rank.about : Rank.app;
}

/** Sends one child to the head. Without a key, only identical entries count as repeats. */
export function headEntry(child: Child, key = keyOf(child), rank = rankOf(child, key)): Node {
  if (typeof child === "string") throw new TypeError("Head() cannot take text. Put it in an element, such as title.");
  return new HeadNode([child], (out, content, scope, parent) =>
    gather(out, {
      write: (inner) => writeNested(inner, content, scope, parent),
      finish(out, parts: Part[]) {
        const markup = parts.filter((part) => typeof part === "string" || !part.isSeal);
        const identity = markup.every((part) => typeof part === "string") ? markup.join("") : parts;
        // Entries within this one, such as what an element requires, must reach the document too.
        for (const part of parts)
          if (typeof part !== "string" && part.scan) out.defer({ scan: (printer) => part.scan?.(printer), print() {} });
        out.defer(entryPiece({ key: key ?? identity, rank, identity, parts: () => parts }));
      },
    }),
  );
}

/**
 * Sends elements to the head of the document, from any depth. Repeats appear once.
 * @example Head(link({ rel: "icon", href: "/icon.svg" }))
 */
export function Head(...content: Content[]): Node {
  const entries = mapChildren(flattenContent(content, "Head()"), (child) => headEntry(child));
  return new HeadNode(flattenContent(entries, "Head()"), (out, content, scope, parent) => {
    const place = gather(out, {
      write: (inner) => writeNested(inner, content, scope, parent),
      finish: (out, parts) => out.append(parts),
    });
    if (place) place.holdsHead = true;
  });
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Head, { _props: [] });

/**
 * Makes the document include the stylesheets and scripts that this content needs, without showing it.
 * Use it for fragments that will be swapped in later, which have no head.
 * @example Document(AssetsFor(Icon("check"), Modal()), page)
 */
export function AssetsFor(...content: Content[]): Node {
  return new HeadNode(flattenContent(content, "AssetsFor()"), (out, content, scope, parent) =>
    gather(out, {
      write: (inner) => writeNested(inner, content, scope, parent),
      finish: (out, parts) => out.append(parts.filter((part) => typeof part !== "string" && part.isAsset)),
    }),
  );
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(AssetsFor, { _props: [] });

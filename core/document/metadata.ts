import type { TextValue } from "../attributes/types.js";
import { defaults } from "../compose/component.js";
import { json } from "../nodes/trusted.js";
import type { HtmlAttributes } from "../attributes/by-tag.generated.js";
import { el } from "../tree/element.js";
import type { Content, Item } from "../tree/items.js";
import type { Node } from "../tree/node.js";
import { Head } from "./head.js";
import { Html } from "./roots.js";

/** Sets the title of the page. The last one wins, so a page overrides its layout. */
export function PageTitle(...text: Content[]): Node {
  return Head(el("title", text));
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(PageTitle, { _props: [] });

/** Sets the description that search engines show. */
export function Description(text: TextValue): Node {
  return Head(el("meta[name=description]", { content: text }));
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Description, { _props: ["text"], _takesNoItems: true });

/** Names the author of the page. */
export function Author(name: TextValue): Node {
  return Head(el("meta[name=author]", { content: name }));
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Author, { _props: ["name"], _takesNoItems: true });

/** Sets the language of the page, such as `"en"`. */
export function Language(code: TextValue): Node {
  return Html({ lang: code });
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Language, { _props: ["code"], _takesNoItems: true });

/** Sets the address under which search engines should list the page. */
export function Canonical(href: TextValue): Node {
  return Head(el("link[rel=canonical]", { href }));
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Canonical, { _props: ["href"], _takesNoItems: true });

type OpenGraphName = "title" | "description" | "url" | "image" | "type" | "site_name" | "locale" | (string & {});

/**
 * Sets what link previews show. Each name gets the prefix `og:`, and a list repeats its property.
 * @example OpenGraph({ title: "Orders", image: "https://example.com/card.png", "image:alt": "A chart" })
 */
export function OpenGraph(properties: { [Name in OpenGraphName]?: TextValue | readonly TextValue[] }): Node {
  const tags = Object.entries(properties).map(([name, values]) =>
    [values].flat().map((content) => (content ?? false) !== false && el("meta", { property: `og:${name}`, content })),
  );
  return Head(tags);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(OpenGraph, { _props: ["...*"], _takesNoItems: true });

/** Adds structured data for search engines. */
export function JsonLd(data: object): Node {
  return Head(el("script[type='application/ld+json']", json(data)));
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(JsonLd, { _props: ["data"], _takesNoItems: true });

/** Links a stylesheet, once however often it is asked for. It comes after the kit's own, and so overrides them. */
export function Stylesheet(href: TextValue, ...items: Item<HtmlAttributes["link"]>[]): Node {
  return Head(el("link[rel=stylesheet]", { href }, items));
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Stylesheet, { _props: ["href"] });

/** Loads a script, once however often it is asked for. It is deferred, unless it has `{ defer: false }`. */
export function Script(src: TextValue, ...items: Item<HtmlAttributes["script"]>[]): Node {
  const script = el("script", { src }, items);
  // A module is deferred anyway, and may not say so.
  return Head(script.with(script.getAttribute("type") !== "module" && defaults({ defer: true })));
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Script, { _props: ["src"] });

import { withComputedAttributes } from "../attributes/computed.js";
import type { Tag } from "../markup/tag-name.js";
import { Output, XML } from "../render/output.js";
import type { Piece, Printer } from "../render/printer.js";
import { Scope } from "../render/scope.js";
import { writeStartTag } from "../render/write-attributes.js";
import { writeChildren } from "../render/write-content.js";
import type { HtmlAttributes } from "../attributes/by-tag.generated.js";
import type { Modifier } from "../tree/base.js";
import { el, type Element } from "../tree/element.js";
import type { Item } from "../tree/items.js";
import { Node } from "../tree/node.js";

type RootItem<T extends "html" | "body"> = HtmlAttributes[T] | Modifier<string> | false | null | undefined;

/** Prints the start tag of an element whose attributes are all known. */
export function printStartTag(printer: Printer, element: Element): void {
  const out = new Output(printer.options.xml ? XML : 0);
  writeStartTag(out, element, new Scope(printer.options));
  printer.add(out.finish());
}

/** Holds attributes for the document's `html` or `body` element. */
export class RootAttributes extends Node {
  constructor(private readonly element: Element) {
    super();
  }

  override get _inHead(): boolean {
    return true;
  }

  override _write(out: Output, scope: Scope, parent: Tag): void {
    writeChildren(out, this.element._requires ?? [], scope, parent);
    out.withScope(scope, (out, scope) => {
      const root = withComputedAttributes(this.element, scope);
      const piece: Piece = {
        scan: ({ head }) => void head?.roots.add(root),
        print(printer) {
          // Too late for the real tag. A parser gives that tag the attributes of a second one, if it lacks them.
          if (printer.held[0]) printer.held[0].push(piece);
          else if (printer.head?.claim(root)) printStartTag(printer, root);
        },
      };
      out.defer(piece);
    });
  }
}

function rootAttributes(tag: string, items: unknown[], owner: string): Node {
  const element = el(tag, items as Item);
  if (element.children.length > 0) throw new TypeError(`${owner} takes only attributes and modifiers, and no content.`);
  return new RootAttributes(element);
}

/** Gives attributes and classes to the document's `html` element, from any depth. */
export function Html(...items: RootItem<"html">[]): Node {
  return rootAttributes("html", items, "Html()");
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Html, { _props: [] });

/** Gives attributes and classes to the document's `body` element, from any depth. */
export function Body(...items: RootItem<"body">[]): Node {
  return rootAttributes("body", items, "Body()");
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Body, { _props: [] });

import type { Output } from "../render/output.js";
import type { Context, Scope } from "../render/scope.js";
import type { Around } from "../render/wrapper.js";
import { attributeHtml } from "../render/write-attributes.js";
import { writeNested } from "../render/write-content.js";
import type { Tag } from "../tree/tag.js";
import type { AttributeName } from "./name.js";
import { LateValue } from "./value.js";

/** Holds the id for one appearance of some content. It is filled when first printed, so ids count up in page order. */
type Cell = { id?: string };

/** A generated id, for use as an attribute's value. It has no text until the page is rendered. */
export class Id extends LateValue {
  /** @internal */
  constructor(
    private readonly key: Context<Cell | undefined> = { fallback: undefined },
    private readonly format: (id: string) => string = String,
  ) {
    super();
  }

  /**
   * Derives another value from the id.
   * @example a({ href: id.map((id) => `#${id}`) })
   */
  map(format: (id: string) => string): Id {
    return new Id(this.key, (id) => format(this.format(id)));
  }

  /** Throws, since the text is not known yet. Use `map`. */
  override toString(): never {
    throw new TypeError("A generated id has no text until it is rendered. Use id.map((id) => `#${id}`).");
  }

  /** @internal Gives the id a fresh value for the content inside. */
  _around(): Around {
    return (out, content, scope, parent) => writeNested(out, content, scope._with(this.key, {}), parent);
  }

  /** @internal */
  override _writeAs(out: Output, scope: Scope, name: AttributeName, tag: Tag): void {
    const { place } = out;
    out.withScope(scope, (out, scope) => {
      const cell = scope.get(this.key);
      if (!cell) throw new TypeError(`"${name.text}" on ${tag.label} uses a generated id outside its withId().`);
      out.defer({
        print: (printer) => {
          cell.id ??= `${printer.options.idPrefix ?? "bk-"}${++printer.ids}`;
          printer.write(attributeHtml(name, this.format(cell.id), tag, place));
        },
      });
    });
  }
}

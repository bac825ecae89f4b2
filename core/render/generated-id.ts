import type { AttributeName } from "../markup/attribute-name.js";
import type { Tag } from "../markup/tag-name.js";
import type { Output } from "./output.js";
import type { Printer } from "./printer.js";
import type { Context, Scope } from "./scope.js";
import type { Around } from "./write-around.js";
import { attributeHtml } from "./write-attributes.js";
import { writeNested } from "./write-content.js";
import { LateValue } from "../attributes/value.js";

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

  /** @internal Finds the id in the scope, and gives a function that reads its text when printing. */
  _reader(scope: Scope, name: AttributeName, tag: Tag): (printer: Printer) => string {
    const cell = scope.get(this.key);
    if (!cell) throw new TypeError(`"${name.text}" on ${tag.label} uses a generated id outside its withId().`);
    return (printer) => this.format((cell.id ??= `${printer.options.idPrefix ?? printer.idPrefix}${++printer.ids}`));
  }

  /** @internal */
  override _writeAs(out: Output, scope: Scope, name: AttributeName, tag: Tag): void {
    const { place } = out;
    out.withScope(scope, (out, scope) => {
      const read = this._reader(scope, name, tag);
      out.defer({ print: (printer) => printer.write(attributeHtml(name, read(printer), tag, place)) });
    });
  }
}

import type { AttributeName } from "../markup/attribute-name.js";
import type { Tag } from "../markup/tag-name.js";
import type { Output } from "../render/output.js";
import type { Printer } from "../render/printer.js";
import type { Context, Scope } from "../render/scope.js";
import type { Around } from "../render/wrapper.js";
import { attributeHtml } from "../render/write-attributes.js";
import { writeNested } from "../render/write-content.js";
import { classNames } from "./classes.js";
import type { TextValue } from "./types.js";
import { LateValue, resolve, trustedText } from "./value.js";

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
    return (printer) => this.format((cell.id ??= `${printer.options.idPrefix ?? "bk-"}${++printer.ids}`));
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

/** Several ids, written or generated, as one value. */
class IdList extends Id {
  constructor(
    private readonly ids: readonly (Id | string)[],
    private readonly formatAll: (ids: string) => string = String,
  ) {
    super();
  }

  override map(format: (id: string) => string): Id {
    return new IdList(this.ids, (ids) => format(this.formatAll(ids)));
  }

  override _reader(scope: Scope, name: AttributeName, tag: Tag): (printer: Printer) => string {
    const readers = this.ids.map((id) => (id instanceof Id ? id._reader(scope, name, tag) : () => id));
    return (printer) => this.formatAll([...new Set(readers.flatMap((read) => classNames(read(printer))))].join(" "));
  }
}

/** Joins attribute values into one list of ids without repeats, as `aria-describedby` takes. */
export function joinIds(values: readonly unknown[]): TextValue {
  if (values.some((value) => typeof value === "function")) {
    return (scope) => joinIds(values.map((value) => resolve(value, scope)));
  }
  const given = values.filter((value) => value && value !== true);
  if (given.length === 0) return undefined;
  return new IdList(given.map((value) => (value instanceof Id ? value : (trustedText(value) ?? String(value)))));
}

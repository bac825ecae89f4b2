import { classNames } from "../attributes/classes.js";
import type { TextValue } from "../attributes/types.js";
import { resolve, trustedText } from "../attributes/value.js";
import type { AttributeName } from "../markup/attribute-name.js";
import type { Tag } from "../markup/tag-name.js";
import { Id } from "../render/generated-id.js";
import type { Printer } from "../render/printer.js";
import type { Scope } from "../render/scope.js";
import { type Content, flattenContent } from "../tree/items.js";
import type { Node } from "../tree/node.js";
import { Wrapper } from "./wrapper.js";

/**
 * Builds content around a generated id. Each time the content appears in a page, the id is a new one.
 * @example withId((id) => [label({ for: id }, "Name"), input({ id })])
 */
export function withId(build: (id: Id) => Content): Node {
  const id = new Id();
  return new Wrapper(flattenContent(build(id), "withId()"), id._around());
}

/** One value made of several texts and generated ids. */
class JoinedId extends Id {
  constructor(
    private readonly parts: readonly (Id | string)[],
    private readonly join: (texts: string[]) => string,
  ) {
    super();
  }

  override map(format: (id: string) => string): Id {
    return new JoinedId(this.parts, (texts) => format(this.join(texts)));
  }

  override _reader(scope: Scope, name: AttributeName, tag: Tag): (printer: Printer) => string {
    const readers = this.parts.map((part) => (part instanceof Id ? part._reader(scope, name, tag) : () => part));
    return (printer) => this.join(readers.map((read) => read(printer)));
  }
}

/** Text with generated ids in it. */
export function textWithIds(parts: readonly (Id | string)[]): Id {
  return new JoinedId(parts, (texts) => texts.join(""));
}

/** Joins attribute values into one list of ids without repeats, as `aria-describedby` takes. */
export function joinIds(values: readonly unknown[]): TextValue {
  if (values.some((value) => typeof value === "function")) {
    return (scope) => joinIds(values.map((value) => resolve(value, scope)));
  }
  const given = values.filter((value) => value && value !== true);
  if (given.length === 0) return undefined;
  const ids = given.map((value) => (value instanceof Id ? value : (trustedText(value) ?? String(value))));
  return new JoinedId(ids, (texts) => [...new Set(texts.flatMap(classNames))].join(" "));
}

import type { DecoratorFunction, LegacyStoryFn } from "storybook/internal/types";
import { defaultDecorateStory } from "storybook/preview-api";
import type { Content } from "../../core/index.js";
import { fillNode } from "./dom-wrapper.js";
import { isPromise } from "./embed.js";
import { fillMarkup, Slot, type Slots } from "./slot.js";
import { isAltered, release, slotOf, standIn } from "./stand-in.js";

/** Storybook hands the context from one decorator to the next, and so these too. */
const SLOTS = Symbol("slots");

/** Text or a DOM node that a decorator put content in. The next decorator can still use it as what it was. */
class Filled {
  constructor(
    readonly result: unknown,
    readonly content: Content,
  ) {}
}

/** A story with nothing of the kit in it, which is left as any HTML Storybook would leave it. */
export const isPlainHtml = (result: unknown): result is string | Node =>
  typeof result === "string" || result instanceof Node;

function contentOf(result: unknown): Content {
  if (result instanceof Filled) return result.content;
  if (isPromise(result)) return Promise.resolve(result).then(contentOf);
  // A generator can be read only once.
  const isIterator = typeof (result as Iterator<unknown> | undefined)?.next === "function";
  return isIterator && Symbol.iterator in (result as object) ? [...(result as Iterable<Content>)] : (result as Content);
}

/** One call of a decorator: what its `story()` gave it, and what it made of that. */
class Decoration {
  private readonly given = new Map<HTMLElement, { slot: Slot; result: unknown }>();

  constructor(private readonly slots: Slots) {}

  give = (result: unknown): unknown => {
    if (Object(result) !== result || isPlainHtml(result)) return result;
    const slot = new Slot(contentOf(result));
    const node = standIn(slot, result instanceof Filled ? result.result : result, this.give);
    this.slots.set(slot.id, slot);
    this.given.set(node, { slot, result });
    return node;
  };

  take = (returned: unknown): unknown => {
    if (isPromise(returned) && !slotOf(returned)) return Promise.resolve(returned).then(this.take);
    const given = [...this.given.values()];
    for (const { slot } of given) slot.isClosed = true;
    const same = this.given.get(returned as HTMLElement);
    if (same && !isAltered(returned as Node))
      return isPromise(same.result) || same.result instanceof Filled ? same.result : same.slot.content;
    if (given.length === 0) return returned;

    const isPlain = isPlainHtml(returned);
    const assets = given.flatMap(({ slot }) => (slot.wasText || (isPlain && slot.wasRead) ? slot.assets() : []));
    if (!isPlain) return assets.length > 0 ? new Filled(returned, [contentOf(returned), ...assets]) : returned;
    if (typeof returned === "string") return new Filled(returned, [fillMarkup(returned, this.slots), assets]);
    this.releaseIn(returned);
    return new Filled(returned, [fillNode(returned, this.slots), assets]);
  };

  private releaseIn(wrapper: Node): void {
    for (const node of this.given.keys()) {
      if (Node.prototype.contains.call(wrapper, node)) release(node);
      else if (Reflect.get(Node.prototype, "parentNode", node))
        throw new TypeError(
          "A decorator put story() in a shadow root, or in a node that it did not return. " +
            "Append it to the node that the decorator returns.",
        );
    }
  }
}

/** Lets a decorator put `story()` in a template string, a DOM node or one of the kit's elements. Storybook calls it. */
export function applyDecorators(story: LegacyStoryFn, decorators: DecoratorFunction[]): LegacyStoryFn {
  const decorated = defaultDecorateStory(
    story,
    decorators.map((decorator) => (inner, context) => {
      const { give, take } = new Decoration((context as unknown as { [SLOTS]: Slots })[SLOTS]);
      return take(decorator((update) => give(inner(update)), context));
    }),
  );
  return (context) => contentOf(decorated({ ...context, [SLOTS]: new Map() }));
}

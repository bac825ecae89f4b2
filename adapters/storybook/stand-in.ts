// What `story()` gives a decorator. It cannot be known whether the decorator wants text, a DOM node or content, so this
// is all three: a `div` that turns into marked text, and that the kit reads as a list with the story in it.
import { Element as KitElement } from "../../core/index.js";
import { embeddable } from "./embed.js";
import type { Slot } from "./slot.js";

interface Behind {
  slot: Slot;
  /** What the story or the inner decorator returned. */
  result: unknown;
  hasListeners: boolean;
}

const standIns = new WeakMap<object, Behind>();

const behind = (value: unknown) => standIns.get(value as object);

/** The slot that a value stands for, if it is a stand-in. */
export const slotOf = (value: unknown): Slot | undefined => behind(value)?.slot;

/** A decorator that changes the story's element asks `story() instanceof Element` first. */
function passForElements(): void {
  if (Object.hasOwn(KitElement, Symbol.hasInstance)) return;
  Object.defineProperty(KitElement, Symbol.hasInstance, {
    value(this: unknown, value: unknown) {
      return Function.prototype[Symbol.hasInstance].call(this, behind(value)?.result ?? value);
    },
  });
}

/** Makes the stand-in for a result. Its own members, such as `with`, still work. `next` wraps what a promise gives. */
export function standIn(slot: Slot, result: unknown, next: (value: unknown) => unknown): HTMLElement {
  passForElements();
  const node = document.createElement("div");
  const state = { slot, result, hasListeners: false };
  node.append(...slot.comments());
  standIns.set(node, state);

  const members: Record<PropertyKey, unknown> = {
    [Symbol.iterator]: () => [embeddable(slot.read())].values(),
    [Symbol.toPrimitive]: () => slot.text(),
    toString: () => slot.text(),
    get outerHTML() {
      return slot.text();
    },
    // An element adopts a child with no `applyTo` as it is, and this one has to be read as a list.
    applyTo: null,
    ...(result instanceof Promise && { then: (...handlers: []) => result.then(next).then(...handlers) }),
    ...(!(result instanceof Node) && {
      addEventListener(...given: Parameters<EventTarget["addEventListener"]>) {
        state.hasListeners = true;
        EventTarget.prototype.addEventListener.apply(node, given);
      },
    }),
  };
  const resultHas = (key: PropertyKey) => key !== "constructor" && key in Object(result);
  const prototype = new Proxy(Object.create(HTMLDivElement.prototype) as object, {
    get(div, key) {
      if (Object.hasOwn(members, key)) return members[key];
      if (!resultHas(key)) return Reflect.get(div, key, node) as unknown;
      const owner = Object(typeof result === "string" ? slot.text() : result) as Record<PropertyKey, unknown>;
      const member = owner[key];
      if (typeof member !== "function") return member;
      return (...given: unknown[]) => {
        const returned: unknown = member.apply(owner, given);
        return returned === result ? node : returned;
      };
    },
    has: (div, key) => Object.hasOwn(members, key) || resultHas(key) || key in div,
    set: (div, key, value) =>
      resultHas(key) ? Reflect.set(Object(result), key, value) : Reflect.set(div, key, value, node),
  });
  return Object.setPrototypeOf(node, prototype) as HTMLElement;
}

/** Whether a decorator has given a stand-in attributes, listeners or children, which it must then stay to hold. */
export function isAltered(node: Node): boolean {
  const childNodes = Reflect.get(Node.prototype, "childNodes", node);
  return behind(node)?.hasListeners || Element.prototype.hasAttributes.call(node) || childNodes.length !== 2;
}

/** Makes a stand-in an ordinary `div`, or takes it away from around its marks, so that no wrapper upsets the layout. */
export function release(node: HTMLElement): void {
  const stays = isAltered(node);
  standIns.delete(node);
  Object.setPrototypeOf(node, HTMLDivElement.prototype);
  if (!stays) node.replaceWith(...node.childNodes);
}

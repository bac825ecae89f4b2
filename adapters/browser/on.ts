import { type Dynamic, modifier, type Modifier } from "../../core/index.js";
import { cannotTake } from "../../core/internal.js";
import { currentPass, type HandlerContext, type Listener, LISTENS, position } from "./pass.js";

/** A handler for an event. It may be async. */
export type EventHandler<E extends Event> = (
  event: E & { currentTarget: HTMLElement },
  context: HandlerContext,
) => unknown;

/** Adds a listener through a computed attribute, so it goes wherever a component sends attributes, and can be prepared. */
export function listen(listener: Listener): Modifier {
  return modifier((element) => {
    const earlier = element.getAttribute(LISTENS) as Dynamic<number | undefined> | undefined;
    const register: Dynamic<number | undefined> = (scope) => {
      const pass = scope.get(currentPass);
      if (!pass) return undefined;
      const index =
        earlier?.(scope) ?? pass.listeners.push({ list: [], signal: scope.get(position).signal ?? pass.signal }) - 1;
      pass.listeners[index]?.list.push(listener);
      return index;
    };
    element.with({ [LISTENS]: register });
  });
}

/**
 * Handles an event in a mounted view, which then renders again. On the server it writes nothing.
 * @example Button(on("click", () => count++), "Add")
 */
export function on<Type extends keyof HTMLElementEventMap>(
  type: Type,
  handler: EventHandler<HTMLElementEventMap[Type]>,
): Modifier;
/** Handles a custom event, whose name has a hyphen or a colon. */
export function on<E extends Event = CustomEvent>(
  type: `${string}${"-" | ":"}${string}`,
  handler: EventHandler<E>,
): Modifier;
export function on(type: string, handler: EventHandler<never>): Modifier {
  if (typeof handler !== "function") throw cannotTake(`on("${type}")`, handler, "Give it a function.");
  return listen({ type, handle: handler as Listener["handle"] });
}

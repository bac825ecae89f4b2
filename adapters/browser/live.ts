import { type Content, copyOf, mapChildren, type Scope } from "../../core/index.js";
import { cannotTake, flattenContent } from "../../core/internal.js";
import { at } from "./keyed.js";
import { listen } from "./on.js";
import { currentPass, type Instance, type Pass, position } from "./pass.js";

/** What a live component can ask for while it is set up. */
export interface Live {
  /** Runs once the component is in the page, with its first element if it has one. The view renders again after it. */
  onMount(hook: (element: HTMLElement | undefined) => unknown): void;
  /** Runs once the component has left the page. */
  onUnmount(hook: () => unknown): void;
  /** Asks for a render, after a change that no handler made. */
  update(): void;
  /** Aborts when the component leaves the page. */
  readonly signal: AbortSignal;
}

type Setup<Props extends unknown[]> = (self: Live) => (...props: Props) => Content;

interface Running<Props extends unknown[]> extends Instance {
  view: (...props: Props) => Content;
}

let kinds = 0;

function start<Props extends unknown[]>(setup: Setup<Props>, pass: Pass | undefined): Running<Props> {
  const controller = new AbortController();
  const { signal } = controller;
  const onMount: ((element: HTMLElement | undefined) => unknown)[] = [];
  const onUnmount: (() => unknown)[] = [];
  const self: Live = {
    onMount: (hook) => void onMount.push(hook),
    onUnmount: (hook) => void onUnmount.push(hook),
    update: () => pass?.run(() => {}),
    signal,
  };
  const view = setup(self);
  if (typeof view !== "function")
    throw cannotTake("live()", view, "Its set-up must return a function that gives the content.");

  let mounted = false;
  const mount = (element: Element | undefined) => {
    if (mounted) return;
    mounted = true;
    signal.addEventListener("abort", () => onUnmount.forEach((hook) => pass?.run(hook)));
    for (const hook of onMount) pass?.run(() => hook(element as HTMLElement | undefined));
  };
  const markFirst = (content: Content): Content =>
    mapChildren(
      flattenContent(content, "A live component"),
      (child) => copyOf(child)?.with(listen({ rendered: mount })) ?? child,
    );
  // The mark stays after mounting, so that the element's attributes do not change for its sake.
  return { controller, mount, view: (...props) => (onMount.length > 0 ? markFirst(view(...props)) : view(...props)) };
}

/**
 * Defines a component with state of its own. `setup` runs once for each instance, and returns the view,
 * which gets the component's arguments.
 * On the server it renders the first state, and runs no hooks.
 * @example
 * const Counter = live(() => {
 *   let count = 0;
 *   return (step: number) => Button(on("click", () => (count += step)), count);
 * });
 */
export function live<Props extends unknown[] = []>(setup: Setup<Props>): (...props: Props) => Content {
  const kind = ++kinds;
  return (...props) =>
    (scope: Scope) => {
      const pass = scope.get(currentPass);
      if (!pass) return start(setup, pass).view(...props);

      const { path: outer, counts } = scope.get(position);
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
      const path = `${outer}/${kind}.${counts.get(kind)}`;
      if (pass.instances.has(path)) {
        const key = outer.slice(outer.lastIndexOf('/"') + 1);
        throw new TypeError(
          `Two live components have the key ${key}, so they would swap state. Give each list keys of its own.`,
        );
      }
      const instance = (pass.before.get(path) as Running<Props> | undefined) ?? start(setup, pass);
      pass.instances.set(path, instance);
      return at(
        { path, counts: new Map(), signal: instance.controller.signal },
        instance.view(...props),
        "A live component",
      );
    };
}

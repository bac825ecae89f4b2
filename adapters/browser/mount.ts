import { type Content, provide, type RenderOptions } from "../../core/index.js";
import { reportUncaught } from "./missing-globals.js";
import { currentPass, type Instance, LISTENS, type Pass, position, type Run } from "./pass.js";
import { GENERATED, patch } from "./patch.js";
import { viewRenderer } from "./view-renderer.js";

/** How to mount a view. */
export interface MountOptions {
  /** Gets the errors of handlers, hooks and later renders. Default: `reportError`, which logs them. */
  onError?: (error: unknown) => void;
  /** @internal A story is shown at an address of its own, which is not the browser's. */
  _renderOptions?: RenderOptions;
}

/** A view that is in the page. */
export interface Mounted {
  /** Renders now: the same view, or another in its place. */
  update(view?: Content): void;
  /** Empties the target, runs the unmount hooks and aborts the handlers' signals. */
  unmount(): void;
}

const mounted = /* @__PURE__ */ new WeakMap<Element, Mounted>();
let mounts = 0;

/**
 * Shows a view in an element, and keeps it up to date. Markup that is already there is reused.
 * @example mount("#app", () => Button(on("click", () => count++), count))
 */
export function mount(where: Element | string, view: Content, options: MountOptions = {}): Mounted {
  const { onError = reportUncaught, _renderOptions } = options;
  const target = typeof where === "string" ? document.querySelector(where) : where;
  if (!(target instanceof Element))
    throw new TypeError(`mount() found no element${typeof where === "string" ? ` for "${where}"` : ""}.`);
  mounted.get(target)?.unmount();

  const controller = new AbortController();
  const { signal } = controller;
  const renderView = viewRenderer(target, { ..._renderOptions, idPrefix: `${GENERATED}${++mounts}-` });
  const scrolled = new Set<Element>();
  let listeners = new WeakMap<Element, Pass["listeners"][number]>();
  let instances = new Map<string, Instance>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let first = true;

  // A task and not a microtask: one click is several events, and a render between them would undo a checkbox.
  const schedule = () => void (timer ??= setTimeout(() => attempt(render)));
  const fail = (error: unknown) => void ((error as Error | undefined)?.name !== "AbortError" && onError(error));
  const attempt = (work: () => unknown) => {
    try {
      return work();
    } catch (error) {
      return fail(error);
    }
  };
  const run: Run = (work) => {
    const result = attempt(work);
    if (result instanceof Promise) void result.catch(fail).finally(schedule);
    schedule();
  };

  function dispatch(event: Event): void {
    const { list = [], signal: own = signal } = listeners.get(event.currentTarget as Element) ?? {};
    for (const { type, handle } of list) if (type === event.type) run(() => handle?.(event, { signal: own }));
  }

  function render(): void {
    clearTimeout(timer);
    timer = undefined;
    if (signal.aborted) return;
    const pass: Pass = { listeners: [], before: instances, instances: new Map(), signal, run };
    let next: DocumentFragment;
    try {
      next = renderView(provide(currentPass, pass, provide(position, { path: "", counts: new Map() }, view)));
    } catch (error) {
      stopMissing(pass.instances, instances);
      throw error;
    }
    patch(target as Element, next, first, scrolled);
    stopMissing(instances, pass.instances);
    instances = pass.instances;
    attach(pass);
  }

  function attach(pass: Pass): void {
    const isFirst = first;
    first = false;
    listeners = new WeakMap();
    for (const element of (target as Element).querySelectorAll(`[${LISTENS}]`)) {
      const entry = pass.listeners[Number(element.getAttribute(LISTENS))];
      if (!entry || ownerOf(element) !== target) continue;
      listeners.set(element, entry);
      for (const { type, rendered } of entry.list) {
        if (type) element.addEventListener(type, dispatch);
        rendered?.(element, isFirst, run);
      }
    }
    for (const instance of instances.values()) instance.mount(undefined);
  }

  const handle: Mounted = {
    update(next = view) {
      view = next;
      render();
    },
    unmount() {
      if (signal.aborted) return;
      listeners = new WeakMap();
      mounted.delete(target);
      target.replaceChildren();
      controller.abort();
      stopMissing(instances, new Map());
    },
  };
  mounted.set(target, handle);
  try {
    render();
  } catch (error) {
    mounted.delete(target);
    throw error;
  }
  target.addEventListener("scroll", (event) => scrolled.add(event.target as Element), { capture: true, signal });
  return handle;
}

function stopMissing(instances: ReadonlyMap<string, Instance>, kept: ReadonlyMap<string, Instance>): void {
  for (const [path, instance] of instances) if (!kept.has(path)) instance.controller.abort();
}

/** The target of the view that an element belongs to, since one view can be mounted inside another. */
function ownerOf(element: Element): Element | null {
  let parent = element.parentElement;
  while (parent && !mounted.has(parent)) parent = parent.parentElement;
  return parent;
}

import type { Context } from "../../core/index.js";

/** What an element asked for in a render. */
export interface Listener {
  type?: string;
  handle?: (event: Event, context: HandlerContext) => unknown;
  /** Called with the element after each render; `first` is true for the render that mounted the view. */
  rendered?: (element: Element, first: boolean, run: Run) => void;
}

/** What a handler gets beside the event. */
export interface HandlerContext {
  /** Aborts when the component that holds the handler, or else the view, is unmounted. */
  signal: AbortSignal;
}

/** Runs a handler or a hook: its errors are reported, and the view renders again after it. */
export type Run = (work: () => unknown) => void;

/** The state of a live component, for as long as it is in the view. */
export interface Instance {
  view: unknown;
  controller: AbortController;
  /** Runs the mount hooks, the first time that it is called. */
  mount(element: Element | undefined): void;
}

/** One render of a mounted view. There is none on the server, which is why `on` writes nothing there. */
export interface Pass {
  /** Each element's listeners. Its attribute holds the index. */
  listeners: { list: Listener[]; signal: AbortSignal }[];
  /** The live components of the last render and of this one, by their paths. */
  before: ReadonlyMap<string, Instance>;
  instances: Map<string, Instance>;
  signal: AbortSignal;
  run: Run;
}

/** The keys and live components around a spot in a view. */
export interface Position {
  path: string;
  /** How many components of each kind have been met here. */
  counts: Map<number, number>;
  signal?: AbortSignal | undefined;
}

export const currentPass: Context<Pass | undefined> = { fallback: undefined };
export const position: Context<Position> = { fallback: { path: "", counts: /* @__PURE__ */ new Map() } };

export const LISTENS = "data-bk-on";
export const KEY = "data-bk-key";
export const BOUND = "data-bk-bound";

// htmx 2 and htmx 4 name and shape their events differently. The other files see one kind of request.
import { isFirstLoad } from "../../components/assets/delegate.client.js";

/** A request that htmx is about to send. */
export interface Asking {
  source: Element;
  target: Element | undefined;
  /** The event that set it off. */
  cause: Event | undefined;
  isGet: boolean;
  /** Whether it stands in for a page load, as that of a boosted link does. */
  isNavigation: boolean;
  /** Whether it loads the page that Back or Forward led to. */
  isReturn: boolean;
  /** Without the values that it sends. It can be changed, and so can `headers`. */
  address: string;
  headers: Record<string, string>;
  values: Iterable<[string, FormDataEntryValue]>;
}

/** An answer that htmx is about to deal with. `text` and `isShown` can be changed. */
export interface Answer {
  asking: Asking;
  status: number;
  headers: Headers;
  text: string;
  isShown: boolean;
}

export interface Steps {
  /** False stops the request. */
  ask(asking: Asking): boolean;
  send(asking: Asking): void;
  answer(answer: Answer): void;
  /** The request is over, however it ended. */
  end(asking: Asking, status: number): void;
  /** What was swapped in has settled. */
  settle(): void;
}

/** On the window, so that it comes after the app's own listeners, and sees what they decided. */
export function onHtmx<Detail>(name: string, handle: (detail: Detail, event: Event) => unknown): void {
  if (!isFirstLoad) return;
  addEventListener(`htmx:${name}`, (event) => {
    if (!event.defaultPrevented) handle((event as CustomEvent<Detail>).detail, event);
  });
}

export const isWholePage = (text: string) => /^\s*<(!doctype|html)/i.test(text);
export const standsForPage = ({ isNavigation, target }: Asking) => isNavigation || target === document.body;

const NEEDED_HEADERS = ["content-security-policy", "content-disposition", "content-type"];

export const headersOf = (xhr: XMLHttpRequest) =>
  new Headers(NEEDED_HEADERS.map((name): [string, string] => [name, xhr.getResponseHeader(name) ?? ""]));

interface Config2 {
  elt: Element;
  target: Element;
  triggeringEvent?: Event;
  verb: string;
  boosted?: boolean;
  path: string;
  headers: Record<string, string>;
  formData: FormData;
}

interface Exchange2 {
  requestConfig: Config2;
  xhr: XMLHttpRequest;
  target: Element;
  serverResponse: string;
  shouldSwap: boolean;
}

function followVersion2(steps: Steps): void {
  const askings = new WeakMap<object, Asking>();
  onHtmx("configRequest", (config: Config2, event) => {
    const { elt: source, target, triggeringEvent: cause, headers, formData: values } = config;
    const push = source.closest("[hx-push-url], [data-hx-push-url]");
    const isNavigation = config.boosted || !!push?.matches("[hx-push-url=true], [data-hx-push-url=true]");
    const isGet = config.verb.toLowerCase() === "get";
    const asking = {
      source,
      target,
      cause,
      headers,
      values,
      isGet,
      isNavigation,
      isReturn: false,
      address: config.path,
    };
    if (!steps.ask(asking)) return event.preventDefault();
    askings.set(config, asking);
    config.path = asking.address;
  });
  onHtmx("beforeSend", ({ requestConfig, xhr }: Exchange2) => {
    const asking = askings.get(requestConfig);
    if (!asking) return;
    steps.send(asking);
    // htmx's own event is lost if the source has left the page.
    xhr.addEventListener("loadend", () => steps.end(asking, xhr.status));
  });
  onHtmx("beforeSwap", (exchange: Exchange2) => {
    const { requestConfig, xhr, target, serverResponse: text, shouldSwap: isShown } = exchange;
    const asking = askings.get(requestConfig);
    if (!asking || typeof text !== "string") return;
    const answer = {
      asking: Object.assign(asking, { target }),
      status: xhr.status,
      headers: headersOf(xhr),
      text,
      isShown,
    };
    steps.answer(answer);
    Object.assign(exchange, { serverResponse: answer.text, shouldSwap: answer.isShown });
  });
  onHtmx("afterSettle", () => steps.settle());
}

interface Context4 {
  sourceElement: Element;
  sourceEvent?: Event;
  target?: Element | string;
  push?: string | boolean;
  select?: string;
  text?: string;
  request: { action?: string; method: string; headers: Record<string, string>; body: FormData };
  response?: { status: number; headers: Headers };
}

const handlesErrors = ({ select, sourceElement, response }: Context4) =>
  Boolean(select) ||
  response?.headers.has("hx-retarget") ||
  sourceElement.getAttributeNames().some((name) => name.includes("hx-status"));

function followVersion4(steps: Steps): void {
  const [askings, sent] = [new WeakMap<object, Asking>(), new WeakSet<object>()];
  onHtmx("config:request", ({ ctx }: { ctx: Context4 }, event) => {
    const { sourceElement: source, sourceEvent: cause, request } = ctx;
    const { headers, body: values, action: address = "" } = request;
    const target = typeof ctx.target === "string" ? (document.querySelector(ctx.target) ?? undefined) : ctx.target;
    const isReturn = "HX-History-Restore-Request" in headers;
    const isNavigation = isReturn || "HX-Boosted" in headers || `${ctx.push}` === "true";
    const isGet = request.method === "GET";
    const asking = { source, target, cause, headers, values, isGet, isNavigation, isReturn, address };
    if (!steps.ask(asking)) return event.preventDefault();
    askings.set(ctx, asking);
    request.action = asking.address;
  });
  onHtmx("before:request", ({ ctx }: { ctx: Context4 }) => {
    const asking = askings.get(ctx);
    if (asking) steps.send(asking);
    sent.add(ctx);
  });
  onHtmx("after:request", ({ ctx }: { ctx: Context4 }, event) => {
    const asking = askings.get(ctx);
    if (!asking || !ctx.response) return;
    const { status, headers } = ctx.response;
    const { text = "" } = ctx;
    // htmx 4 would put an app's error page, with its menu, into whatever part asked.
    const isMisplaced = status >= 400 && isWholePage(text) && !standsForPage(asking) && !handlesErrors(ctx);
    const answer = { asking, status, headers, text, isShown: !isMisplaced };
    steps.answer(answer);
    ctx.text = answer.text;
    if (answer.isShown) return;
    // Stopping here skips this event, by which an app hears of the failure.
    event.preventDefault();
    if (status >= 400)
      asking.source.dispatchEvent(new CustomEvent("htmx:response:error", { bubbles: true, detail: { ctx } }));
  });
  onHtmx("finally:request", ({ ctx }: { ctx: Context4 }) => {
    const asking = askings.get(ctx);
    if (asking && sent.has(ctx)) steps.end(asking, ctx.response?.status ?? 0);
  });
  onHtmx("after:swap", () => steps.settle());
}

/** Calls the steps for each of htmx's requests to this site. */
export function followRequests(steps: Steps): void {
  const isOwn = ({ address }: Asking) =>
    URL.canParse(address, document.baseURI) && addressOf(address).origin === origin;
  const own: Steps = {
    ...steps,
    ask: (asking) => !isOwn(asking) || steps.ask(asking),
    send: (asking) => isOwn(asking) && steps.send(asking),
    answer: (answer) => isOwn(answer.asking) && steps.answer(answer),
    end: (asking, status) => isOwn(asking) && steps.end(asking, status),
  };
  followVersion2(own);
  followVersion4(own);
}

export const addressOf = (address: string) => new URL(address, document.baseURI);

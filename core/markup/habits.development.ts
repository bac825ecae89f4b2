// What people bring from other libraries: their JSX, event handlers as attributes, and lengths with no unit.
import { appFrames, here, warnInDevelopment } from "./advice.development.js";
import type { AttributeName } from "./attribute-name.js";
import type { Tag } from "./tag-name.js";

const OWN_JSX =
  'To write JSX for the kit, set "jsxImportSource": "bulmakit" in tsconfig.json, or in a comment at the top of the file.';

interface Marks {
  $$typeof?: unknown;
  __v_isVNode?: unknown;
  isEscaped?: unknown;
  children?: unknown;
}

interface Receiver {
  _tag: Tag;
  _classes: { names: readonly string[] };
}

/** An error whose stack starts at the app's line. */
function mistake(message: string, site = here()): TypeError {
  const error = new TypeError(message);
  const frames = appFrames(site);
  return frames.length > 0 ? Object.assign(error, { stack: [`TypeError: ${message}`, ...frames].join("\n") }) : error;
}

/** Whose markup a value is, and how that library turns it into HTML. */
function originOf(value: Marks): [what: string, toHtml: string] | undefined {
  if (value.isEscaped === true) return ["Hono's JSX or html", "raw(String(await it))"];
  if (typeof value.$$typeof === "symbol") return ["React's JSX", "raw(renderToStaticMarkup(it))"];
  if (value.__v_isVNode === true) return ["Vue's JSX", "raw(await renderToString(it))"];
  const isPreacts = "__v" in value && "props" in value && "type" in value;
  return isPreacts ? ["Preact's JSX", "raw(renderToString(it))"] : undefined;
}

/** Throws if an item is another library's element, which would be read as attributes or as a list of letters. */
export function refuseForeignMarkup(owner: string, item: object): void {
  const origin = originOf(item);
  if (origin) throw mistake(`${owner} cannot take ${origin[0]}. Give it as ${origin[1]}. ${OWN_JSX}`);
}

/** Throws if attributes are such an element, or the props with which another library's JSX calls a component. */
export function refuseForeignProps(element: Receiver, name: string, attributes: object): void {
  if (name === "type" || name === "$$typeof" || name === "__v_isVNode")
    refuseForeignMarkup(element._tag.label, attributes);
  else if (
    name === "children" &&
    element._classes.names.length > 0 &&
    typeof (attributes as Marks).children !== "number"
  )
    throw mistake(
      `${element._tag.label} got "children" as an attribute, as from a tag in another library's JSX. Call it there, as in {Button("Save")}. ${OWN_JSX}`,
    );
}

const written = new WeakMap<object, Error>();

/** A function for an attribute such as `onclick` is called while rendering, when the stack has no line of the app's. */
export function noteWhereWritten(value: unknown): void {
  if (typeof value === "function" && !written.has(value)) written.set(value, here());
}

/** Throws, with the line where it was written, if that function's result shows that it was meant as a handler. */
export function refuseHandler(tag: Tag, name: AttributeName, value: object, result: unknown): void {
  if (!name.isCode || name.key === "srcdoc") return;
  const isValue = typeof result === "string" || (typeof result === "object" && !(result instanceof Promise));
  if (isValue || result === false) return;
  const event = name.key.slice(2);
  throw mistake(
    `"${name.text}" on ${tag.label} takes trusted() or null. For a handler, use on("${event}", …) from "bulmakit/browser", in a view given to mount(). ` +
      "A page from the server needs a link, a form or a script of its own.",
    written.get(value),
  );
}

const LENGTH =
  /^((margin|padding|inset)(-.+)?|(min-|max-)?(width|height)|top|right|bottom|left|(.+-)?gap|font-size|border-radius)$/;

/** React adds "px", and a browser drops the declaration. */
export function warnOfBareLength(property: string, value: unknown): void {
  if (typeof value === "number" && value !== 0 && LENGTH.test(property))
    warnInDevelopment(`style ${property}`, () => `The style "${property}" needs a unit, as in "${value}px".`);
}

/** htmx 2 does nothing for the bare attribute. It cannot spell its booleans, since "false" is no way to switch it off. */
export function warnOfBareSwap(name: AttributeName, value: unknown): void {
  if (value === true && name.key === "hx-swap-oob")
    warnInDevelopment(name.key, () => 'htmx 2 needs a value for "hx-swap-oob", such as "true".');
}

export type { Id } from "./render/generated-id.js";
export type { Attributes, AttributeValue, ClassValue, StyleValue, TextValue, Value } from "./attributes/types.js";
export type { Arrange, Arrangement } from "./render/arrangement.js";
export { copyOf, elementOf, type Kind, mapChildren, matches, split, wrapEach, wrapRuns } from "./compose/children.js";
export {
  anyAttributes,
  asTag,
  component,
  type ComponentElement,
  type ComponentItem,
  type ComponentOptions,
  defaults,
  type Factory,
  part,
} from "./compose/component.js";
export { whenKnown } from "./compose/when-known.js";
export { LocalAssets } from "./document/asset.js";
export type { TrimmedAssets } from "./document/trimmed.js";
export { AssetsFor, Head } from "./document/head.js";
export {
  Author,
  Canonical,
  Description,
  JsonLd,
  Language,
  OpenGraph,
  PageTitle,
  Script,
  Stylesheet,
} from "./document/metadata.js";
export { Body, Html } from "./document/roots.js";
export { scopedCss } from "./document/scoped-css.js";
export { createContext, provide } from "./nodes/context.js";
export { errorBoundary } from "./nodes/error-boundary.js";
export { each, match, when, type When } from "./nodes/flow.js";
export { type AnyItem, fragment, prepare } from "./nodes/fragment.js";
export { comment, raw, text } from "./nodes/literals.js";
export { type PreparedByKey, prepareByKey } from "./nodes/prepare-by-key.js";
export { type Bind, template } from "./nodes/template.js";
export { json, trusted, type Trusted } from "./nodes/trusted.js";
export { withId } from "./nodes/id.js";
export { type AsyncRenderOptions, renderAsync, renderStream } from "./render/render-async.js";
export { render } from "./render/render.js";
export type { Context, RenderOptions, Scope } from "./render/scope.js";
export type { AttributesOf, HtmlAttributes, SvgAttributes, SvgAttributesOf } from "./attributes/by-tag.generated.js";
export { type Modifier, modifier } from "./tree/base.js";
export { el, Element } from "./tree/element.js";
export type { Child, Content, Dynamic, Item } from "./tree/items.js";
export type { Node } from "./tree/node.js";

export * from "./columns/index.js";
export * from "./components/index.js";
export * from "./document/index.js";
export * from "./elements/index.js";
export * from "./form/index.js";
export * from "./grid/index.js";
export { createElement } from "./jsx/index.js";
export * from "./layout/index.js";
export {
  type Color,
  has,
  type HasName,
  is,
  type IsName,
  type ModifiersOf,
  type Size,
  spacing,
} from "./modifiers/modifiers.js";
export { type KitWords, Words } from "./words/word.js";

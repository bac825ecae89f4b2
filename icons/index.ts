export { fa, type IconDefinition, type IconName, type IconSource } from "./fa.js";
export { IconList, IconListItem } from "./icon-list.js";
export { IconStack } from "./icon-stack.js";
export type { GlyphOptions } from "./glyph-options.js";

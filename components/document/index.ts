export { BrandColors } from "./brand-colors.js";
export { CssPath, Document } from "./document.js";
export { Theme, themed, type ThemeName } from "./theme.js";
export { ThemeSwitch } from "./theme-switch.js";

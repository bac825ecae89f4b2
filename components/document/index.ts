export { CssPath, Document } from "./document.js";

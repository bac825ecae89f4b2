export { trimAssets, type TrimOptions } from "./trim-assets.js";

// What the admin and the trimming use of the server, and users do not.
export { assetFiles, serveTrimmed } from "./assets/asset-files.js";
export { copyAssets } from "./assets/copy-assets.js";
export { encodingOf } from "./assets/encoding.js";
export { callHook } from "./error-hook.js";
export { isDevelopment } from "../../core/internal.js";

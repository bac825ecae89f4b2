export { copyAssets } from "./copy-assets.js";
export type { Handler } from "./mount.js";
export type { PageInit } from "./render-reply.js";
export { send, toResponse } from "./responses.js";
export { serveAssets } from "./serve-assets.js";

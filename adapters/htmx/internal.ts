// What the server uses of this folder. The rest is a script for pages that have htmx.
export { ASSETS_HEADER, LOCAL, PLACEHOLDER, TRAILER } from "./protocol.js";

export { convert, type ConvertOptions } from "./convert/convert.js";
export { html } from "./template/html.js";
export { createRegistry, type Registry } from "./template/registry.js";

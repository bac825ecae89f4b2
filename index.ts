export * from "./components/index.js";
export * from "./core/index.js";
export * from "./icons/index.js";

// The core's type and Bulma's component share this name, so neither `export *` gives it.
export { Content } from "./components/index.js";

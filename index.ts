export * from "./components/index.js";
export * from "./core/index.js";
export * from "./icons/index.js";

// It is here, and not with its types in `adapters/jsx`, since the compiler imports `createElement` from the main entry.
export { createElement, Fragment, jsx, jsxDEV, jsxs } from "./jsx.js";

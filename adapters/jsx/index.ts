// What the compiler imports for `"jsxImportSource": "bulmakit"`.
export { Fragment, jsx, jsxs } from "../../components/jsx/index.js";
export type { JSX } from "./namespace.js";

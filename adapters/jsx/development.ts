// What the compiler imports for `"jsx": "react-jsxdev"`, and bundlers while they serve.
export { Fragment, jsxDEV } from "../../components/jsx/index.js";
export type { JSX } from "./namespace.js";

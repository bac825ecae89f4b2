export { Drawer } from "./drawer.js";
export { refreshes } from "./refresh.js";

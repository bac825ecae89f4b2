export { Column, Columns } from "./columns.js";

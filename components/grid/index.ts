export { Cell, FixedGrid, Grid } from "./grid.js";

export { Control, Field } from "./field.js";
export { Input } from "./input.js";
export { Help, Label } from "./label.js";

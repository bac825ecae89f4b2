export { Checkbox, Checkboxes, Radio, Radios } from "./choice.js";
export { Control } from "./control.js";
export { Field, FieldBody, FieldLabel } from "./field.js";
export { Fieldset } from "./fieldset.js";
export { FileCta, FileInput, FileName } from "./file-input.js";
export { Input, Textarea } from "./input.js";
export { Help, Label } from "./label.js";
export { Select } from "./select.js";

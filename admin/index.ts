export { admin } from "./admin.js";
export { Refusal } from "./records/errors.js";
export type { PageContext } from "./model/figure-options.js";
export type { ActionOptions, AdminOptions, FieldOptions, ResourceOptions } from "./model/options.js";

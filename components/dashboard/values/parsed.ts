import type { Dynamic } from "../../../core/index.js";

/** What is wrong with a field. The kit's own messages are functions, so that they are translated when rendered. */
export type FormError = string | Dynamic<string>;

/** A value, or why there is none. */
export type Parsed<T = unknown> = { value: T; error?: undefined } | { value?: undefined; error: FormError };

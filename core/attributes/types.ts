import type { Trusted } from "../nodes/trusted.js";
import type { Id } from "../render/generated-id.js";
import type { Scope } from "../render/scope.js";

/** A value of type `T`, nothing, or a function of the scope that gives either. */
export type Value<T> = T | false | null | undefined | ((scope: Scope) => Value<T>);

/** The value of an attribute that holds text. */
export type TextValue = Value<string | number | bigint | true | URL | Trusted | Id>;

/** Class names: a string, a list, or a map from names to booleans. */
export type ClassValue = Value<string | readonly ClassValue[] | { readonly [name: string]: Value<boolean> }>;

/** Inline CSS: a string of declarations, or a map from properties to values. */
export type StyleValue = Value<string | Trusted | { readonly [property: string]: Value<string | number | Trusted> }>;

/** The value of any attribute. */
export type AttributeValue = TextValue | ClassValue | StyleValue | Value<readonly (string | number)[]>;

/** Attributes with any names. */
export type Attributes = { readonly [name: string]: AttributeValue };

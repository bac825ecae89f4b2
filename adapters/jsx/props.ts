// What the props of a tag are made of. Each has a name, which keeps the compiler's messages short.
import type { HasNameFor, IsNameFor } from "../../components/modifiers/modifiers.js";
import type { Content, Dynamic, Modifier } from "../../core/index.js";
import type { Falsy, NodeBase } from "../../core/internal.js";

/** A `key` is allowed out of habit, and does nothing. */
export interface Keyed {
  key?: string | number | undefined;
}

export interface ContentProps extends Keyed {
  children?: Content;
}

type Names<Name> = Name | Falsy | Dynamic<Name | Falsy> | readonly (Name | Falsy | Dynamic<Name | Falsy>)[];
type Children<M extends string> = Content | Modifier<M> | readonly Children<M>[];
type With<A, M extends string> = A | Modifier<M> | NodeBase | Falsy | readonly With<A, M>[];

interface OwnProps<A, M extends string> extends Keyed {
  /** A name or a list, as `is()` takes. */
  is?: Names<IsNameFor<M>>;
  /** A name or a list, as `has()` takes. */
  has?: Names<HasNameFor<M>>;
  /** Any other modifiers, such as `opensModal("help")`. */
  with?: With<A, M>;
  children?: Children<M>;
}

/** Where any name is an attribute, its type must allow the values of the other props too. */
type Without<A, Taken> = string extends keyof A
  ? { [name: string]: unknown }
  : { [Name in keyof A as Exclude<Name, Taken>]: A[Name] };

/** The props of what takes attributes of type `A` and modifiers named `M`, but for those that are `Taken`. */
export type Props<A, M extends string = string, Taken = never> = Without<A, Taken | "is"> & OwnProps<A, M>;

type AttributesIn<Item> = Exclude<Item, Content | Modifier<string> | Iterable<unknown>>;
type ModifiersIn<Item> = Item extends Modifier<infer M> ? M : never;

/** The props that stand for items of this type. */
export type ItemProps<Item, Taken = never> = Props<AttributesIn<Item>, ModifiersIn<Item>, Taken>;

/** The parameters of each of a function's two overloads. */
export type Overloads<F> = F extends { (...first: infer First): unknown; (...second: infer Second): unknown }
  ? [First, Second]
  : never;

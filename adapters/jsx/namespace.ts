import type * as core from "../../core/index.js";
import type { KitComponent } from "./kit-props.generated.js";
import type { ItemProps, Keyed, Props } from "./props.js";

type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** A type cannot read the names of parameters, so the kit's functions are looked up by their signatures. */
type Found<Tag, Entry> = Entry extends [infer Component, infer Props]
  ? IsSame<Tag, Component> extends true
    ? Props
    : never
  : never;

type OrElse<Found, Otherwise> = [Found] extends [never] ? Otherwise : Found;

type NamedKeys<T> = string extends keyof T ? never : keyof T;

type PropsOf<Tag, First> =
  Tag extends core.Factory<infer A, infer M>
    ? Props<A, M>
    : Tag extends new (...items: (infer Item)[]) => core.Node
      ? ItemProps<Item>
      : OrElse<Found<Tag, KitComponent<First>>, First & Keyed>;

type Html = { [Name in keyof core.HtmlAttributes]: Props<core.HtmlAttributes[Name]> };
type Svg = { [Name in Exclude<keyof core.SvgAttributes, keyof Html>]: Props<core.SvgAttributes[Name]> };

/** How the compiler checks JSX. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- the compiler looks for one of this name
export declare namespace JSX {
  /** What a tag gives. */
  type Element = core.Element;

  /** What can be a tag. */
  type ElementType =
    keyof IntrinsicElements | ((...parameters: never) => core.Content) | (new (...items: never[]) => core.Node);

  /**
   * The props of a component. `First` is the type of its first parameter. TypeScript 7 asks this of plain tags too,
   * whose props must be left as they are.
   */
  type LibraryManagedAttributes<Tag, First> =
    "is" | "has" | "with" | "key" extends NamedKeys<First> ? First : PropsOf<Tag, First>;

  interface ElementChildrenAttribute {
    children: unknown;
  }

  /** HTML's and SVG's elements, and custom ones. */
  interface IntrinsicElements extends Html, Svg {
    [name: `${string}-${string}`]: Props<core.Attributes>;
  }
}

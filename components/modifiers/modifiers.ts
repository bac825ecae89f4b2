import { type Dynamic, modifier, type Modifier } from "../../core/index.js";
import { ClassChange, classNames, type Falsy, memo, resolve } from "../../core/internal.js";
import { familyOf } from "./families.js";
import type { HasHelper, IsHelper, OwnModifiers, SpacingName } from "./modifier-names.generated.js";
import { warnOfUnknownNames } from "./unknown-names.development.js";

/** The modifiers of something that Bulma styles, such as `"button"`, and the helpers that any element takes. */
export type ModifiersOf<Subject extends keyof OwnModifiers = never> = OwnModifiers[Subject] | IsHelper;

/** Bulma's colours. */
export type Color = Exclude<OwnModifiers["help"], IsHelper>;

/** Bulma's sizes. */
export type Size = "small" | "normal" | "medium" | "large";

type Every = ModifiersOf<keyof OwnModifiers>;

/** What the receiving component takes. With no component, or with a plain element, that is every name. */
type Taken<N> = [N] extends [never] ? Every : string extends N ? Every : N;
type IsNames<N> = N extends `has-${string}` ? never : N;
type HasNames<N> = N extends `has-${infer Name}` ? Name : never;

/** What `is` takes on something with the modifiers `M`. */
export type IsNameFor<M> = IsNames<Taken<M>>;

/** What `has` takes there. */
export type HasNameFor<M> = HasNames<Taken<M>> | HasHelper;

/** Every name that `is` takes. */
export type IsName = IsNames<Every>;

/** Every name that `has` takes. */
export type HasName = HasNames<Every> | HasHelper;

type Given<Name> = Name | Falsy | Dynamic<Name | Falsy>;

function changes(prefix: string): (names: string) => ClassChange {
  return memo((names) => {
    const byFamily = new Map(classNames(names).map((name) => [familyOf(prefix + name), prefix + name]));
    const change = new ClassChange([...byFamily.values()], (name) => byFamily.has(familyOf(name)));
    warnOfUnknownNames(change, prefix, names);
    return change;
  });
}

function change(changeFor: (names: string) => ClassChange, names: unknown[]): Modifier {
  let joined = "";
  for (const name of names) {
    if (typeof name === "function") return computed(changeFor, names);
    if (name) joined = joined === "" ? `${name as string}` : `${joined} ${name as string}`;
  }
  return changeFor(joined);
}

function computed(changeFor: (names: string) => ClassChange, names: unknown[]): Modifier {
  const classes = names.map(
    (name): Dynamic<unknown> =>
      (scope) =>
        changeFor((resolve(name, scope) || "") as string),
  );
  return modifier((element) => element.with({ class: classes as Dynamic<string>[] }));
}

const isChanges = /* @__PURE__ */ changes("is-");
const hasChanges = /* @__PURE__ */ changes("has-");
const spacingChanges = /* @__PURE__ */ changes("");

/**
 * Writes Bulma's `is-` classes. Falsy names are skipped, and a later colour or size replaces an earlier one.
 * @example Button(is("primary", busy && "loading"), "Save")
 */
export function is<N extends string = never>(...names: Given<NoInfer<IsNames<Taken<N>>>>[]): Modifier<N> {
  return change(isChanges, names);
}

/**
 * Writes Bulma's `has-` classes.
 * @example Box(has("text-centered", "background-info-soft"))
 */
export function has<N extends string = never>(...names: Given<NoInfer<HasNames<Taken<N>> | HasHelper>>[]): Modifier<N> {
  return change(hasChanges, names);
}

/**
 * Writes Bulma's margin and padding classes.
 * @example Box(spacing("mt-4", "px-2"))
 */
export function spacing(...names: Given<SpacingName>[]): Modifier {
  return change(spacingChanges, names);
}

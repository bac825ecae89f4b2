import { cannotTake } from "../markup/errors.js";
import { mapAsync } from "../render/async-iterables.js";
import { type Content, isThenable } from "../tree/items.js";
import { Fragment, type Node } from "../tree/node.js";
import { type AnyItem, readItems } from "./fragment.js";

/** The values that a condition counts as false. */
export type Falsy = false | 0 | 0n | "" | null | undefined;

type NotFunction<T> = T extends (...parameters: never[]) => unknown ? never : T;

/** Items, or a function that gives them and is called only if the branch is taken. */
export type Branch<T> = NotFunction<AnyItem> | ((value: T) => AnyItem);

function take(branches: readonly unknown[], value: unknown, owner: string): When {
  const items = branches.map((branch): unknown => (typeof branch === "function" ? branch(value) : branch));
  return new When(readItems(items, owner), true);
}

/** A function or a promise is always truthy and never equal to a key, so deciding on one is a mistake. */
function checkKnown(value: unknown, owner: string): void {
  if (typeof value === "function" || (typeof value === "object" && value !== null && isThenable(value))) {
    throw cannotTake(owner, value, `It decides at once: call ${owner} inside the function, or after the await.`);
  }
}

/** The result of `when`, to which more branches can be added. */
export class When extends Fragment {
  /** @internal */
  constructor(
    items: When["_items"],
    private readonly taken: boolean,
  ) {
    super(items);
  }

  /** Gives these items if no earlier branch was taken and the condition holds. */
  elseWhen<T>(condition: T, ...items: Branch<Exclude<T, Falsy>>[]): When {
    return this.taken ? this : when(condition, ...items);
  }

  /** Gives these items if no branch was taken. */
  otherwise(...items: Branch<undefined>[]): Node {
    return this.taken ? this : take(items, undefined, "otherwise()");
  }
}

/**
 * Gives the items if the condition holds. A function among them is called at once, with the condition, and only then.
 * @example when(user, (user) => p(user.name)).otherwise("Not signed in")
 */
export function when<T>(condition: T, ...items: Branch<Exclude<T, Falsy>>[]): When {
  checkKnown(condition, "when()");
  return condition ? take(items, condition, "when()") : new When([], false);
}

/** Gives an item for each value. An async iterable is mapped as the render reads it. */
export function each<T, R extends AnyItem>(values: Iterable<T>, item: (value: T, index: number) => R): R[];
export function each<T>(values: AsyncIterable<T> | Iterable<T>, item: (value: T, index: number) => Content): Content;
export function each<T>(values: Iterable<T> | AsyncIterable<T>, item: (value: T, index: number) => unknown): unknown {
  const source = Object(values) as Iterable<T> | AsyncIterable<T>;
  if (Symbol.iterator in source) {
    const items: unknown[] = [];
    for (const value of source) items.push(item(value, items.length));
    return items;
  }
  if (Symbol.asyncIterator in source) return mapAsync(source, item);
  throw cannotTake("each()", values, "Give it an array, an iterable or an async iterable.");
}

type Key = string | number | boolean | null | undefined;

/** A branch for every value of `T`, or for some of them and `_` for the rest. */
export type Cases<T extends Key> =
  | ({ [Value in T as `${Value}`]: Branch<Value> } & { _?: Branch<T> })
  | ({ [Value in T as `${Value}`]?: Branch<Value> } & { _: Branch<T> });

/**
 * Gives the case named by the value, or else the case `_`, or else nothing.
 * @example match(order.status, { paid: is("success"), late: is("danger"), _: is("light") })
 */
export function match<T extends Key>(value: T, cases: NoInfer<Cases<T>>): Node {
  checkKnown(value, "match()");
  const branches = cases as Record<string, unknown>;
  return take([Object.hasOwn(branches, `${value}`) ? branches[`${value}`] : branches._], value, "match()");
}

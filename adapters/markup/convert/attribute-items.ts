import { familyOf } from "../../../components/modifiers/families.js";
import { memo } from "../../../core/internal.js";
import { isGuarded } from "../tag-kinds.js";
import { call, type Entries, type Expression, unchecked } from "./expression.js";
import { FLAGS, TAG_ATTRIBUTES } from "./known-attributes.generated.js";
import { MODIFIER_CLASSES, SPACING_CLASSES } from "../../../components/modifiers/known-classes.generated.js";
import type { Source } from "./source-tree.js";

/** Attributes in their order. `null` removes one that a component would add. */
export type AttributeValues = Iterable<readonly [name: string, value: string | null]>;

const family = /* @__PURE__ */ memo(familyOf);
const spacings = /* @__PURE__ */ memo(() => new Set(SPACING_CLASSES.split(" ")));
const flags = /* @__PURE__ */ memo(() => new Set(FLAGS.split(" ")));

/** The modifier classes of some subjects, listed with commas, and the helpers. `*` is every subject. */
const modifiersOf = /* @__PURE__ */ memo((subjects) => {
  const keys = subjects === "*" ? Object.keys(MODIFIER_CLASSES) : ["", ...subjects.split(",")];
  return new Set(keys.flatMap((key) => MODIFIER_CLASSES[key]?.split(" ") ?? []));
});

/** The attributes that the types list for a space and some of its tags, as in `html button a`. */
const attributesOf = /* @__PURE__ */ memo((list) => {
  const [space, ...tags] = list.split(" ");
  const known = TAG_ATTRIBUTES[space as "html" | "svg"];
  return new Set(["*", ...tags].flatMap((tag) => known[tag]?.split(" ") ?? []));
});

/** What the type of a function takes. */
export interface Takes {
  /** Its subjects, for `modifiersOf`. */
  modifiers: string;
  /** Its space and tags, for `attributesOf`. With none, it takes any attribute. */
  attributes?: string;
  /** Whether it writes a size as `are-*`. */
  sizesMembers?: boolean;
}

function classItems(classes: readonly string[], takes: Takes): { modifiers: Expression[]; others: string[] } {
  const lists = { is: [] as string[], has: [] as string[], spacing: [] as string[] };
  const others: string[] = [];
  // A modifier replaces an earlier one of its family, so a second is written as a plain class.
  const families = new Set<string>();
  for (const name of classes) {
    const isKnown = modifiersOf(takes.modifiers).has(name) && (takes.sizesMembers || !name.startsWith("are-"));
    const kind = isKnown ? (name.startsWith("has-") ? "has" : "is") : spacings("").has(name) && "spacing";
    const key = kind && family(name.replace(/^are-/, "is-"));
    if (!kind || !key || families.has(key)) others.push(name);
    else {
      families.add(key);
      lists[kind].push(kind === "spacing" ? name : name.slice(name.indexOf("-") + 1));
    }
  }
  const kinds = (["is", "has", "spacing"] as const).filter((kind) => lists[kind].length > 0);
  return { modifiers: kinds.map((kind) => call(kind, lists[kind])), others };
}

/** The value of an attribute, as code. */
export function valueOf({ tag, space }: Source, name: string, value: string | null): Expression {
  if (value === null) return null;
  if (name === "style" && value !== "") return unchecked("trusted", value, "inline style");
  if (isGuarded(tag, name, value)) {
    return unchecked("trusted", value, name.startsWith("on") ? "inline handler" : name === "srcdoc" ? "srcdoc" : "URL");
  }
  const isFlag = flags("").has(name) || /^(hidden|download|popover|crossorigin)$/.test(name);
  return value === "" && isFlag && space === "html" ? true : value;
}

/** The items for some classes and attributes, with apart those attributes that the function's type does not take. */
export function itemsFor(
  source: Source,
  classes: readonly string[],
  attributes: AttributeValues,
  takes: Takes,
): { items: Expression[]; untyped: Entries } {
  const { modifiers, others } = classItems(classes, takes);
  const typed: Entries = { entries: others.length > 0 ? [["class", others.join(" ")]] : [] };
  const untyped: Entries = { entries: [] };
  for (const [name, text] of attributes) {
    if (name === "class") continue;
    const value = valueOf(source, name, text);
    const isListed = !takes.attributes || name.includes("-") || attributesOf(takes.attributes).has(name);
    const isMisspeltFlag = takes.attributes?.startsWith("html") && flags("").has(name) && typeof value === "string";
    (isListed && !isMisspeltFlag ? typed : untyped).entries.push([name, value]);
  }
  return { items: typed.entries.length > 0 ? [...modifiers, typed] : modifiers, untyped };
}

/** Like `itemsFor`, in one list. */
export function allItems(...given: Parameters<typeof itemsFor>): Expression[] {
  const { items, untyped } = itemsFor(...given);
  return untyped.entries.length > 0 ? [...items, call("anyAttributes", untyped)] : items;
}

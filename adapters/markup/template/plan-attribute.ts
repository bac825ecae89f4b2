import { type Scope, trusted } from "../../../core/index.js";
import {
  attributeNamed,
  classNames,
  needsTrust,
  safeUrl,
  splitDeclarations,
  styleNeedsScope,
  styleText,
  trustedText,
} from "../../../core/internal.js";
import { isGuarded } from "../tag-kinds.js";
import { fill, hasHole, MARK, type Piece, piecesOf, shown } from "./holes.js";
import { joinText, joinWithIds, whenResolved } from "./join.js";

/** Gives something from the values of one use of a template. */
export type Plan<T = unknown> = (values: readonly unknown[]) => T;

/** A lone value as it is, or else the text of all the pieces. */
function planText(pieces: readonly Piece[], owner: string): Plan {
  const [only] = pieces;
  if (pieces.length === 1) return (values) => (typeof only === "number" ? values[only] : only);
  return (values) => whenResolved(fill(pieces, values), (parts) => joinText(parts, owner));
}

/** A value that stands alone among the names can be a list, a map or `is()`. */
function planClasses(text: string, owner: string): Plan {
  const names = classNames(text).map((name) => planText(piecesOf(name), owner));
  return (values) => names.map((name) => name(values));
}

/** Each declaration becomes an entry of a style object, whose value the core keeps from ending it. */
function planStyle(text: string, label: string, owner: string): Plan {
  const declarations = splitDeclarations(text).declarations.map((declaration): Plan => {
    const pieces = piecesOf(declaration.trim());
    if (pieces.length <= 1) return planText(pieces, owner);
    const [, name, value = ""] = /^\s*([\w-]+)\s*:([^]*)/.exec(declaration) ?? [];
    if (!name) {
      throw new TypeError(`A value cannot stand in the name of "${shown(declaration.trim())}" in ${owner}.`);
    }
    const plan = planText(piecesOf(value.trim()), owner);
    return (values) => ({ [name.startsWith("--") ? name : name.toLowerCase()]: plan(values) });
  });
  return (values) => {
    const styles = declarations.map((plan) => plan(values));
    return styleNeedsScope(styles) ? (scope: Scope) => styleText(styles, label, scope) : styleText(styles, label);
  };
}

/** Literal text beside values. The whole is checked as one value, unless nothing untrusted can decide what it does. */
function planMixed(tag: string, name: string, pieces: readonly Piece[], owner: string): Plan {
  const rules = attributeNamed(name);
  const [start] = pieces;
  const literalUrl = rules?.sanitize === safeUrl && typeof start === "string" ? start.replace(/[\0- ]/g, "") : "";
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(literalUrl)?.[1]?.toLowerCase();
  const isCode = rules?.isCode || scheme === "javascript" || scheme === "vbscript";
  const hasOwnScheme = scheme !== undefined && !/^(data|view-source|filesystem)$/.test(scheme);
  const isHarmless = (part: unknown, index: number) =>
    typeof pieces[index] === "string" || (part ?? false) === false || trustedText(part) !== undefined;

  return (values) =>
    whenResolved(fill(pieces, values), (parts) => {
      const isTrusted = parts.every(isHarmless);
      if (isCode && !isTrusted) throw needsTrust(owner);
      const text = joinWithIds(parts, owner);
      return typeof text === "string" && (isTrusted || hasOwnScheme) && isGuarded(tag, name, text)
        ? trusted(text)
        : text;
    });
}

function literal(tag: string, name: string, text: string, isCustom: boolean): unknown {
  if (text === MARK) {
    const rules = attributeNamed(name);
    return rules?.spellsBooleans || (rules?.isCode && !isCustom) || /^(class|style)$/.test(name)
      ? literal(tag, name, "", isCustom)
      : true;
  }
  return isGuarded(tag, name, text) || (name === "style" && !isCustom) ? trusted(text) : text;
}

/** Plans the value of an attribute. What the author wrote is trusted, and the values are not. */
export function planAttribute(tag: string, name: string, text: string, isCustom: boolean): Plan {
  if (!hasHole(text)) {
    const value = literal(tag, name, text, isCustom);
    return () => value;
  }
  const owner = `"${name}" on <${tag}>`;
  const pieces = piecesOf(text);
  if (pieces.length === 1) return planText(pieces, owner);
  if (name === "class") return planClasses(text, owner);
  return name === "style" ? planStyle(text, `<${tag}>`, owner) : planMixed(tag, name, pieces, owner);
}

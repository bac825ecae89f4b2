import { type Child, elementOf } from "../../../core/index.js";
import { isBlockTag, isUnseenTag } from "../tag-kinds.js";

// A component takes any string for content, and would make a cell or a column of the indentation between two tags.

const WORD_TAG = /^(abbr|b|bdi|cite|code|del|dfn|em|i|ins|kbd|mark|q|s|samp|small|span|strong|su[bp]|time|u|var)$/;

/** Literal white space, which may be only indentation. */
export class Gap {
  constructor(readonly text: string) {}
}

/** Literal text, with the white space at its ends as gaps. */
export function withGaps(text: string): (string | Gap)[] {
  const start = text.search(/[^\t\n\f\r ]|$/);
  let end = text.length;
  while (end > start && "\t\n\f\r ".includes(text.charAt(end - 1))) end--;
  const parts = [new Gap(text.slice(0, start)), text.slice(start, end), new Gap(text.slice(end))];
  return parts.filter((part) => (part instanceof Gap ? part.text : part) !== "");
}

const tagOf = (child: Child) => elementOf(child)?.tag ?? "";

function isWord(child: Child): boolean {
  return typeof child === "string" || (WORD_TAG.test(tagOf(child)) && !elementOf(child)?.getAttribute("class"));
}

function shows(gap: string, before: Child | undefined, after: Child | undefined, inComponent: boolean): boolean {
  const sides = [before, after].filter((side) => side !== undefined);
  if (sides.some((side) => isBlockTag(tagOf(side)))) return false;
  if (sides.length < 2) return !inComponent && !gap.includes("\n");
  if (sides.every((side) => isUnseenTag(tagOf(side)))) return false;
  return !inComponent || !gap.includes("\n") || sides.some(isWord) || sides.every((side) => !elementOf(side));
}

/** Drops the gaps that are only indentation, and joins neighbouring text, as a parser would. */
export function dropIndentation(given: readonly (Child | Gap)[], inComponent: boolean): Child[] {
  const children: Child[] = [];
  const add = (child: Child) => {
    const last = children.at(-1);
    if (typeof child === "string" && typeof last === "string") children[children.length - 1] = last + child;
    else children.push(child);
  };
  let gap = "";
  for (const child of [...given, undefined]) {
    if (child instanceof Gap) gap += child.text;
    else if (child !== "") {
      if (gap !== "" && shows(gap, children.at(-1), child, inComponent)) add(gap);
      if (child !== undefined) add(child);
      gap = "";
    }
  }
  return children;
}

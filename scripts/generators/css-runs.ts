// Cuts a minified stylesheet into runs, so that a document can leave out those that no class of its own calls for.
import postcss, { type ChildNode } from "postcss";
import selectorParser, { type Selector } from "postcss-selector-parser";

/** Classes of which a page must have one. Nothing if it may apply to any page. */
type Needs = string[] | undefined;

/** The kit's scripts add these, so the markup need not have them yet. */
const ADDED_LATER = /^(is-(active|empty|link|selected)|bk-(collapsed|fits))$/;

/** The tags that `usageOf` looks for. */
const TAGS = /^(details|hr|legend|pre|tr)$/;

function anyOf(all: Needs[]): Needs {
  return all.includes(undefined) ? undefined : [...new Set((all as string[][]).flat())].sort();
}

/** A selector needs all of its parts, so any one will do. The kit's own classes are the rarest. */
function needsOfSelector({ nodes }: Selector): Needs {
  const parts = nodes.flatMap((node): Needs[] => {
    if (node.type === "class") return ADDED_LATER.test(node.value) ? [] : [[node.value]];
    if (node.type === "tag") return TAGS.test(node.value) ? [[`<${node.value}`]] : [];
    return node.type === "pseudo" && /^:(is|where|has)$/.test(node.value)
      ? [anyOf(node.nodes.map(needsOfSelector))]
      : [];
  });
  return parts.findLast((part) => part?.every((name) => name.startsWith("bk-"))) ?? parts.findLast(Boolean);
}

function piecesOf(node: ChildNode): [length: number, needs: Needs][] {
  const { length } = node.toString();
  if (node.type === "rule")
    return [[length, anyOf(selectorParser().astSync(node.selector).nodes.map(needsOfSelector))]];
  if (node.type !== "atrule" || !/^(media|supports|container)$/.test(node.name)) return [[length, undefined]];
  const inner = (node.nodes ?? []).flatMap(piecesOf);
  const needs = anyOf(inner.map(([, needs]) => needs));
  return [[length - 1 - inner.reduce((sum, [length]) => sum + length, 0), needs], ...inner, [1, needs]];
}

export function cssRuns(css: string): [number, ...string[]][] {
  const runs: [number, ...string[]][] = [];
  for (const [length, needs = []] of postcss.parse(css).nodes.flatMap(piecesOf)) {
    const last = runs.at(-1);
    if (last?.slice(1).join() === needs.join()) last[0] += length;
    else runs.push([length, ...needs]);
  }
  if (runs.reduce((sum, [length]) => sum + length, 0) !== css.length)
    throw new Error("The runs do not cover the stylesheet.");
  return runs;
}

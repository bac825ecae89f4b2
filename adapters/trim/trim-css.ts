// Takes from a stylesheet the rules that cannot match, and then the variables and animations that nothing reaches.
import type { Container, Declaration, Root, Rule } from "postcss";
import type { Node, Selector } from "postcss-selector-parser";
import type { Tools } from "./tools.js";

const classesIn = (selector: string) =>
  selector.match(/(?<=\.)[a-z](?:[\w-]|\\.)*/gi)?.map((name) => name.replaceAll("\\", "")) ?? [];

const variablesIn = (text: string) => text.match(/(?<=var\(\s*)--[\w-]+/g) ?? [];

/** A class inside `:not()` is no condition: the rule applies without it. */
function canMatch({ nodes }: Selector, isKept: (name: string) => boolean): boolean {
  const allows = (node: Node) => {
    if (node.type === "class") return isKept(node.value);
    const isChoice = node.type === "pseudo" && /^:(is|where|has)$/.test(node.value);
    return !isChoice || node.nodes.some((inner) => canMatch(inner, isKept));
  };
  return nodes.every(allows);
}

/** No browser that the kit runs in matches these. In the last, Bulma has left out the dot before a class. */
const DEAD = /:-ms-|(?<!:):-moz-placeholder|^has-/;

function dropRules(root: Root, isKept: (name: string) => boolean, { selectorParser }: Tools): void {
  root.walkRules((rule) => {
    if (rule.parent?.type === "atrule" && "name" in rule.parent && rule.parent.name === "keyframes") return;
    // Most have no brackets, and so need no parsing.
    const possible = rule.selectors
      .filter((selector) => !DEAD.test(selector))
      .filter((selector) =>
        /[([]/.test(selector)
          ? canMatch(selectorParser().astSync(selector).first, isKept)
          : classesIn(selector).every(isKept),
      );
    if (possible.length === 0) rule.remove();
    else rule.selector = possible.join(",");
  });
}

function dropAnimations(root: Root): void {
  const named = new Set<string>();
  root.walkDecls(/^animation/, ({ value }) => void value.split(/[\s,()]+/).forEach((word) => named.add(word)));
  root.walkAtRules("keyframes", (rule) => void (named.has(rule.params) || isAppsToo(rule.params) || rule.remove()));
}

/** Bulma's three are small, and an app's own styles may name them. */
const isAppsToo = (animation: string) => !animation.startsWith("fa-");

/** Returns those that it took away. */
function dropVariables(root: Root, isKept: (name: string) => boolean): string[] {
  const [reads, reached] = [new Map<string, string[]>(), new Set<string>()];
  root.walkDecls(({ prop, value }) => {
    const isBulmas = prop.startsWith("--bulma-");
    if (isBulmas) reads.set(prop, [...(reads.get(prop) ?? []), ...variablesIn(value)]);
    for (const name of isBulmas ? [prop].filter(isKept) : variablesIn(value)) reached.add(name);
  });
  for (const name of reached) for (const next of reads.get(name) ?? []) reached.add(next);
  root.walkDecls(/^--bulma-/, (declaration) => void (reached.has(declaration.prop) || declaration.remove()));
  return [...reads.keys()].filter((name) => !reached.has(name));
}

/**
 * Bulma has its light theme three times: for `:root`, for a system that prefers it, and for its class. A variable that
 * nothing has changed since the first is said there once.
 */
function mergeRepeats(root: Root): void {
  const standing = new Map<string, Declaration>();
  const shared = new Map<unknown, Rule>();
  const share = (first: Declaration, selector: string) => {
    const own = first.parent as Rule;
    if (!shared.has(own)) shared.set(own, own.cloneAfter({ selector: `:root,${selector}`, nodes: [] }));
    shared.get(own)?.append(first);
  };
  const rules: Rule[] = [];
  root.walkRules((rule) => void rules.push(rule));
  for (const rule of rules) {
    const [isRoot, isTop] = [rule.selector === ":root", rule.parent === root];
    rule.walkDecls(/^--/, (declaration) => {
      const first = standing.get(declaration.prop);
      const isRepeat = first?.value === declaration.value;
      if (isRepeat && isRoot) return void declaration.remove();
      if (isRepeat && isTop && rule.selector.includes(".theme-light")) {
        share(first, rule.selector);
        declaration.remove();
      }
      if (isRoot && isTop) standing.set(declaration.prop, declaration);
      else standing.delete(declaration.prop);
    });
  }
}

/** Bulma sets some variables twice in one rule, where only the last counts. */
function dropOverridden(root: Root): void {
  root.walkRules((rule) => {
    const earlier = new Map<string, Declaration>();
    rule.each((node) => {
      if (node.type !== "decl" || !node.variable || node.important) return;
      earlier.get(node.prop)?.remove();
      earlier.set(node.prop, node);
    });
  });
}

function dropEmpty(container: Container): void {
  container.each((node) => {
    if (!("nodes" in node) || !node.nodes) return;
    dropEmpty(node);
    if (node.nodes.length === 0) node.remove();
  });
}

export interface TrimmedCss {
  root: Root;
  /** The classes that still have all their rules. */
  kept: string[];
  /** The other classes, and the variables that have gone. */
  lacks: string[];
}

/** `isKept` is asked about classes, and about variables that are read from elsewhere. */
export function trimCss(css: string, isKept: (name: string) => boolean, tools: Tools): TrimmedCss {
  const root = tools.postcss.parse(css);
  const [kept, lacks] = [new Set<string>(), new Set<string>()];
  root.walkRules(({ selector }) => {
    for (const name of classesIn(selector)) (isKept(name) ? kept : lacks).add(name);
  });
  dropRules(root, (name) => kept.has(name), tools);
  dropAnimations(root);
  const variables = dropVariables(root, isKept);
  mergeRepeats(root);
  dropOverridden(root);
  dropEmpty(root);
  return { root, kept: [...kept], lacks: [...lacks, ...variables] };
}

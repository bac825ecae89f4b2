// A DOM node that a decorator put a story in. The node itself is shown, so it keeps its listeners.
import { type Content, createContext, provide, raw } from "../../core/index.js";
import { embeddable } from "./embed.js";
import { fillMarkup, type Slots } from "./slot.js";

interface Place {
  start: Comment;
  end: Comment;
  content: Content;
}

interface Wrapper {
  node: Node;
  places: Place[];
  isShown: boolean;
}

const wrappersOfPage = createContext<Wrapper[] | undefined>(undefined);

function markupOf(nodes: Node[]): string {
  const template = document.createElement("template");
  template.content.append(...nodes.map((node) => node.cloneNode(true)));
  return template.innerHTML;
}

function between({ start, end }: Pick<Place, "start" | "end">): ChildNode[] {
  const siblings = [...(start.parentNode?.childNodes ?? [])];
  return siblings.slice(siblings.indexOf(start) + 1, siblings.indexOf(end));
}

function placesIn(node: Node, slots: Slots): Place[] {
  const comments: Comment[] = [];
  const walker = document.createTreeWalker(node, NodeFilter.SHOW_COMMENT);
  while (walker.nextNode()) comments.push(walker.currentNode as Comment);
  return comments.flatMap((start, at) => {
    const slot = slots.get(/^bk-story (\d+)$/.exec(start.data)?.[1] ?? "");
    const end = comments.slice(at).find(({ data }) => data === `/${start.data}`);
    const isWhole = slot && end?.parentNode === start.parentNode && slot.isIntact(markupOf(between({ start, end })));
    return isWhole ? { start, end, content: embeddable(slot.content) } : [];
  });
}

/**
 * A decorator's node as content. For the page it is a `template` for each story, in which even a table's row can be
 * parsed. Elsewhere it is the node's markup, which a mounted view then finds already in the page.
 */
export function fillNode(node: Node, slots: Slots): Content {
  const wrapper: Wrapper = { node, places: placesIn(node, slots), isShown: false };
  let asMarkup: Content;
  return (scope) => {
    if (!wrapper.isShown) asMarkup = fillMarkup(markupOf([node]), slots);
    const wrappers = scope.get(wrappersOfPage);
    if (!wrappers || wrappers.includes(wrapper)) return asMarkup;
    const stories = wrapper.places.map(({ content }) => [raw("<template>"), content, raw("</template>")]);
    return [raw(`<template data-bk-wrapper="${wrappers.push(wrapper) - 1}">`), stories, raw("</template>")];
  };
}

function putWrappers(root: ParentNode, wrappers: Wrapper[]): void {
  for (const template of root.querySelectorAll<HTMLTemplateElement>("template[data-bk-wrapper]")) {
    const wrapper = wrappers[Number(template.dataset.bkWrapper)] as Wrapper;
    wrapper.isShown = true;
    wrapper.places.forEach((place, at) => {
      const { content } = template.content.children[at] as HTMLTemplateElement;
      const given = between(place);
      // What a decorator made with `innerHTML` may have its listeners by now.
      if (markupOf(given) !== markupOf([content])) {
        putWrappers(content, wrappers);
        for (const old of given) old.remove();
        place.start.after(content);
      }
      place.start.remove();
      place.end.remove();
    });
    template.replaceWith(wrapper.node);
  }
}

/** These would run on entering the page, and then again when Storybook runs a story's scripts. */
function holdScripts(root: ParentNode): void {
  for (const script of root.querySelectorAll("script"))
    script.replaceWith(Object.assign(document.createElement("template"), { innerHTML: script.outerHTML }).content);
}

/** Gives the content to render as the page, and a function that puts the decorators' nodes into the parsed result. */
export function withDomWrappers(page: Content): [page: Content, put: (body: HTMLElement) => void] {
  const wrappers: Wrapper[] = [];
  const put = (body: HTMLElement) => {
    putWrappers(body, wrappers);
    if (wrappers.length > 0) holdScripts(body);
  };
  return [provide(wrappersOfPage, wrappers, page), put];
}

// Content with no document around it is going into a page. So it needs ids that the page lacks, and its assets.
import type { Content, RenderOptions } from "../../core/index.js";
import { escapeAttribute, Headless, Rank } from "../../core/internal.js";
import { ASSETS_HEADER, LOCAL, PLACEHOLDER, TRAILER } from "../htmx/internal.js";
import type { HeaderRecord } from "./hosts/reply.js";
import type { Visit } from "./hosts/visit.js";

/** By the path alone, so that a fragment keeps its ids from one search to the next, and a morph keeps its controls. */
function idPrefixFor(url: string | URL | undefined): string {
  if (url === undefined) return "bk-";
  const path = String(url).replace(/^\w+:\/\/[^/]*|[?#].*/g, "");
  let hash = 0;
  for (let at = 0; at < path.length; at++) hash = Math.imul(hash ^ path.charCodeAt(at), 0x01000193);
  return `bk-${(hash >>> 4).toString(36)}-`;
}

function trailer(headless: Headless, header: string, options: RenderOptions): string {
  Object.assign(headless.head, { localAssets: header === LOCAL ? PLACEHOLDER : undefined, trimmed: undefined });
  const present = new Set<unknown>(header.split(" "));
  const lacking = headless.assets.filter(({ key }) => !present.has(key));
  if (lacking.length === 0) return "";
  const keys = lacking.flatMap(({ key, rank }) => (rank === Rank.kit && typeof key === "string" ? key : []));
  const tags = lacking.map((entry) => headless.markupOf(entry, options));
  return `<template ${TRAILER}="${escapeAttribute(keys.join(" "))}">${tags.join("")}</template>`;
}

/** Prepares a render, in case its content is a fragment. Only a page that asks for the assets gets them. */
export function asPossibleFragment(content: Content, options: RenderOptions, visit: Visit | undefined) {
  const headless = new Headless();
  const header = visit?.header(ASSETS_HEADER);
  return {
    content: [
      headless.start(idPrefixFor(options.url)),
      content,
      header !== undefined && headless.ending(() => trailer(headless, header, options)),
    ],
    /** Call it once the content, or the start of its stream, is rendered. */
    addVary(headers: HeaderRecord): void {
      if (visit && headless.head.entries.size > 0) headers.vary = [headers.vary ?? [], ASSETS_HEADER].flat().join(", ");
    },
  };
}

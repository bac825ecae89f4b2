import { Card, CardHeader, CardHeaderIcon, CardHeaderTitle, has, spacing } from "../../components/index.js";
import type { Content, Element } from "../../core/index.js";
import { h2, small } from "../../core/tags/html.js";
import type { Resource } from "../model/resource.js";
import { type RequestContext, say } from "../records/context.js";

/** One card of the overview, before its queries have run. */
export interface Tile {
  /** The parts of its address, for when it comes after its page. */
  name: string[];
  label: string;
  size: "small" | "narrow" | "wide";
  /** The resource of which it may read every row. */
  readsAll?: Resource;
  /** Nothing if it has nothing to show. */
  load(): Promise<Element | undefined>;
}

/** A card with a heading, and a link to the list behind it. */
export function titledCard(
  context: RequestContext,
  { label, note, href }: { label: string; note?: string | false | undefined; href?: string | undefined },
  content: Content,
) {
  const viewAll = say(context, "viewAll");
  return Card(
    CardHeader(
      CardHeaderTitle(h2(label), note && small(spacing("ml-3"), has("text-weight-normal"), note)),
      href !== undefined && CardHeaderIcon({ href, "aria-label": `${viewAll}: ${label}` }, viewAll),
    ),
    content,
  );
}

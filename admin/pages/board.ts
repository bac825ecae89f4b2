// Loads cards in turn, and lays them out. One that is slow comes after its page.
import { refreshes, Stat } from "../../components/dashboard/index.js";
import { Column, Columns, is } from "../../components/index.js";
import type { Content, Element } from "../../core/index.js";
import { a, p } from "../../core/tags/html.js";
import type { Resource } from "../model/resource.js";
import { toSegment } from "../records/addresses.js";
import { type RequestContext, say } from "../records/context.js";
import { wouldBlock } from "../records/figures.js";
import { type Period, periodParameters } from "../records/periods.js";
import { barePage } from "./frame.js";
import { isAskedToWait, type Outcome, patienceOf, waitingAddress, withoutLimit } from "./patience.js";
import { type Tile, titledCard } from "./tile.js";

/** A card that came late is asked for again only after this many seconds, since it is slow. */
const HOUR = 3600;

/** Tries work that may read all of a resource's rows. */
export type Reader = <Value>(resource: Resource | undefined, work: () => Promise<Value>) => Promise<Outcome<Value>>;

/** One for each page, whose patience it has. */
export function readerOf(context: RequestContext): Reader {
  const attempt = patienceOf(context);
  const blocks = new Map<Resource, boolean>();
  return async (resource, work) => {
    if (!resource || isAskedToWait(context)) return attempt(work);
    if (!blocks.has(resource))
      blocks.set(resource, (await attempt(() => wouldBlock(context, resource))).value ?? false);
    return blocks.get(resource) ? { state: "untried" } : attempt(work);
  };
}

function standIn(context: RequestContext, { label, size }: Tile, value: string, note: Content): Element {
  return size === "small" ? Stat({ label, value }, note) : titledCard(context, { label }, p(note));
}

const failedCard = (context: RequestContext, tile: Tile) => standIn(context, tile, "—", say(context, "figureFailed"));

/** A script fetches the real one. Without it, the link loads the page again, and that waits. */
function lateCard(context: RequestContext, tile: Tile, period: Period | undefined): Element {
  const name = toSegment(tile.name);
  const query = period ? `?${new URLSearchParams(periodParameters(period)).toString()}` : "";
  const card = standIn(context, tile, "…", a({ href: waitingAddress(context) }, say(context, "waitForFigure")));
  return card.with(refreshes(name, { seconds: HOUR, from: `${context.app.base}/-/figures/${name}${query}` }));
}

/** What the script of a card that was late asks for. */
export async function tileAlone(context: RequestContext, tile: Tile): Promise<Response> {
  const { state, value } = await withoutLimit(context)(() => tile.load());
  const card =
    state === "ready" ? (value ?? standIn(context, tile, "—", say(context, "noData"))) : failedCard(context, tile);
  return barePage(context, card.with(refreshes(toSegment(tile.name), { seconds: HOUR })), { status: 200 });
}

/** In rows of at most so many, as even as they can be: four with room for three are two and two. */
function inRows(cards: Content[], most: number): Content[][] {
  const count = Math.ceil(cards.length / most);
  const startOf = (row: number) => Math.ceil((row * cards.length) / count);
  return Array.from({ length: count }, (_, row) => cards.slice(startOf(row), startOf(row + 1)));
}

function smallCards(cards: Content[]): Content {
  const isInThrees = cards.length % 4 !== 0 && cards.length % 3 === 0;
  const wide = isInThrees ? is("one-third-tablet") : is("half-tablet", "one-quarter-desktop");
  // Few have a phone's whole width, which an amount needs.
  const columns = cards.map((card) => Column(is(cards.length > 4 ? "half-mobile" : "full-mobile"), wide, card));
  return cards.length > 0 && Columns(is("multiline", "mobile"), columns);
}

/** Each wide card has a narrow one beside it, as far as those go. */
function laidOut({ small, narrow, wide }: Record<Tile["size"], Content[]>): Content {
  const pairs = Math.min(wide.length, narrow.length);
  const rows = [
    ...wide.slice(0, pairs).map((card, at) => [Column(is("two-thirds-desktop"), card), Column(narrow[at])]),
    ...[...inRows(wide.slice(pairs), 2), ...inRows(narrow.slice(pairs), 3)].map((row) =>
      row.map((card) => Column(card)),
    ),
  ];
  return [smallCards(small), rows.map((row) => Columns(is("desktop"), row))];
}

export async function board(
  context: RequestContext,
  tiles: Tile[],
  period: Period | undefined,
  read: Reader,
): Promise<Content> {
  const cards: Record<Tile["size"], Content[]> = { small: [], narrow: [], wide: [] };
  // In turn, so that many figures do not take all of the app's connections. The small ones are at the top.
  for (const tile of tiles.toSorted((one, other) => Number(other.size === "small") - Number(one.size === "small"))) {
    const { state, value } = await read(tile.readsAll, () => tile.load());
    const card =
      state === "ready" ? value : state === "failed" ? failedCard(context, tile) : lateCard(context, tile, period);
    if (card) cards[tile.size].push(card);
  }
  return laidOut(cards);
}

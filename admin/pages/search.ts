// The search of the top bar: as JSON for its palette, and as a page.
import { EmptyState, PageHeader } from "../../components/dashboard/index.js";
import { searchText } from "../../components/dashboard/internal.js";
import { Block, Button, Buttons, Control, Field, has, Icon, Input, is, Notification } from "../../components/index.js";
import type { Content } from "../../core/index.js";
import { a, div, form, small } from "../../core/tags/html.js";
import type { Resource } from "../model/resource.js";
import { addressOf, listAddress } from "../records/addresses.js";
import { type RequestContext, say } from "../records/context.js";
import { wouldBlock } from "../records/figures.js";
import { hasEveryWord, hitsOf, type Lookup, lookupsFor } from "../records/search.js";
import { page, searchAddress } from "./frame.js";
import { gistFields, gistOf } from "./gist.js";
import { isAskedToWait, patienceOf } from "./patience.js";
import { listedResources, menuPages } from "./sidebar.js";
import { shortened } from "./table.js";
import { titledCard } from "./tile.js";

/** The most resources that one request looks in. The page of results leads on to the next ones. */
const MAX_RESOURCES = 30;

/** The most records of one resource that show. Its list has the others. */
const MAX_RECORDS = 5;

const MAX_PAGES = 12;

/** The parameter that says how many resources earlier pages of results have covered. */
const AFTER = "after";

interface Found {
  resource: Resource;
  /** Its list, with the same search. */
  href: string;
  records: { label: string; href: string; gist: string; rank: number }[];
}

interface Results {
  pages: { label: string; href: string }[];
  found: Found[];
  /** Those that were too slow, or failed. */
  missed: Pick<Found, "resource" | "href">[];
  /** Where the next page of results starts, if some resources are left. */
  next?: number;
}

const listOf = (context: RequestContext, { resource, text }: Lookup) => ({
  resource,
  href: listAddress(context, resource, new URLSearchParams({ q: text }).toString()),
});

/** Nothing for a table that would hold up the whole process at each key, unless the search names it. */
async function lookIn(context: RequestContext, lookup: Lookup): Promise<Found | undefined> {
  const { resource, isNamed } = lookup;
  if (!isNamed && !isAskedToWait(context) && (await wouldBlock(context, resource))) return undefined;
  const fields = gistFields(context, resource);
  const records = (await hitsOf(context, lookup, fields)).slice(0, MAX_RECORDS).map(({ row, title, rank }) => ({
    label: shortened(title),
    href: addressOf(context, resource, row.id),
    gist: gistOf(context, resource, fields, row),
    rank,
  }));
  return { ...listOf(context, lookup), records };
}

async function resultsFor(context: RequestContext, text: string, after = 0): Promise<Results> {
  if (text === "") return { pages: [], found: [], missed: [] };
  const pages = after === 0 ? menuPages(context).filter(({ label }) => hasEveryWord(label, text)) : [];
  const results: Results = { pages: pages.slice(0, MAX_PAGES), found: [], missed: [] };
  const attempt = patienceOf(context);
  const lookups = lookupsFor(context, text, listedResources(context));
  let at = after;
  for (const lookup of lookups.slice(after, after + MAX_RESOURCES)) {
    if (!results.found.some(({ resource }) => resource === lookup.resource)) {
      const { state, value } = await attempt(() => lookIn(context, lookup));
      if (state === "untried") break;
      if (!value) results.missed.push(listOf(context, lookup));
      else if (value.records.length > 0) results.found.push(value);
    }
    at++;
  }
  results.found.sort((one, other) => (one.records[0]?.rank ?? 0) - (other.records[0]?.rank ?? 0));
  return at < lookups.length ? { ...results, next: at } : results;
}

const missedLink = (context: RequestContext, { resource, href }: Results["missed"][number]) => ({
  label: say(context, "searchIn", { name: resource.label }),
  href,
});

const textIn = ({ url }: RequestContext) => searchText(url.searchParams.get("q") ?? undefined);

export async function searchEntries(context: RequestContext): Promise<Response> {
  const { pages, found, missed } = await resultsFor(context, textIn(context));
  const records = found
    .flatMap(({ resource, records }) =>
      records.map((record) => ({ ...record, hint: resource.options.singular ?? resource.label })),
    )
    .sort((one, other) => one.rank - other.rank);
  return Response.json([
    ...pages,
    ...records.map(({ label, href, hint }) => ({ label, href, hint })),
    ...missed.map((one) => missedLink(context, one)),
  ]);
}

export function searchForm(context: RequestContext, text: string): Content {
  const label = say(context, "search");
  const box = Control(is("expanded"), Input({ type: "search", name: "q", value: text, "aria-label": label }));
  return Block(form(Field(has("addons"), box, Button({ type: "submit" }, label))));
}

const linkButton = ({ label, href }: { label: string; href: string }) => Button({ href }, label);

export async function searchPage(context: RequestContext): Promise<Response> {
  const text = textIn(context);
  const after = Number(/^\d{1,6}$/.exec(context.url.searchParams.get(AFTER) ?? "")?.[0] ?? 0);
  const { pages, found, missed, next } = await resultsFor(context, text, after);
  const cards = found.map(({ resource, href, records }) =>
    titledCard(
      context,
      { label: resource.label, href },
      records.map(({ label, href, gist }) => Block(a({ href }, label), div(small(gist)))),
    ),
  );
  const lists = missed.map((one) => missedLink(context, one));
  const more = `${searchAddress(context)}?${new URLSearchParams({ q: text, [AFTER]: `${next}` }).toString()}`;
  const isFruitless = text !== "" && pages.length + found.length + missed.length === 0;
  return page(context, [
    PageHeader(text === "" ? say(context, "search") : say(context, "searchFor", { text })),
    searchForm(context, text),
    pages.length > 0 && Buttons(pages.map(linkButton)),
    cards,
    isFruitless &&
      EmptyState(say(context, next === undefined ? "noMatches" : "noMatchesYet"), Icon("magnifying-glass")),
    lists.length > 0 && [
      Notification(is("warning", "light"), say(context, "notSearched")),
      Buttons(lists.map(linkButton)),
    ],
    next !== undefined && Buttons(is("centered"), linkButton({ label: say(context, "searchMore"), href: more })),
  ]);
}

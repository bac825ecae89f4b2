import { PageHeader, Stat } from "../../../components/dashboard/index.js";
import { Column, Columns, Icon, is } from "../../../components/index.js";
import type { Content } from "../../../core/index.js";
import { a } from "../../../core/tags/html.js";
import { addressOf } from "../addresses.js";
import { stop } from "../errors.js";
import { holds } from "../gate.js";
import type { AnyAdminOptions } from "../options.js";
import { countRows, MAX_COUNT } from "../records/read.js";
import { counted, say, type Session } from "../session.js";
import { listedResources, page } from "./frame.js";

/** A count that may have stopped at its cap. */
export function countText(session: Session, count: number): string {
  return counted(session, Math.min(count, MAX_COUNT)).text + (count > MAX_COUNT ? "+" : "");
}

async function shown(session: Session, show: NonNullable<AnyAdminOptions["overview"]>): Promise<Response> {
  const result = await show({ user: session.user, request: session.request });
  return result instanceof Response ? result : page(session, result ?? stop(404));
}

export async function overviewPage(session: Session): Promise<Response> {
  const { overview } = session.app.options;
  if (overview) return shown(session, overview);
  const cards: Content[] = [];
  // In turn, so that many tables do not take all of the app's connections.
  for (const resource of listedResources(session)) {
    const value = a({ href: addressOf(session, resource) }, countText(session, await countRows(session, resource)));
    const card = Stat({ label: resource.label, value }, Icon(resource.options.icon ?? "table"));
    cards.push(Column(is("half-tablet", "one-quarter-desktop"), card));
  }
  return page(session, [PageHeader(say(session, "overview")), Columns(is("multiline"), cards)]);
}

/** One of the app's own pages. It gets every address below its own too. */
export function ownPage(session: Session, name: string): Promise<Response> {
  const { pages = {} } = session.app.options;
  const { can = true, show } = (Object.hasOwn(pages, name) ? pages[name] : undefined) ?? stop(404);
  return holds(can, session.user) ? shown(session, show) : stop(403);
}

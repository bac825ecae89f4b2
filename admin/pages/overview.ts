// The first page, and the app's own.
import { PageHeader } from "../../components/dashboard/index.js";
import type { AnyAdminOptions } from "../model/options.js";
import { fromSegment } from "../records/addresses.js";
import { type RequestContext, say } from "../records/context.js";
import { stop } from "../records/errors.js";
import { isMet } from "../records/gate.js";
import { selectWithinReach } from "../records/own-query.js";
import { tileAlone } from "./board.js";
import { daysText } from "./figure-text.js";
import { page } from "./frame.js";
import { pageFigures, tileNamed } from "./page-figures.js";
import { periodPicker } from "./period-picker.js";

async function shown(context: RequestContext, show: NonNullable<AnyAdminOptions["overview"]>): Promise<Response> {
  const { period, figures, figure } = pageFigures(context);
  const result = await show({
    user: context.user,
    request: context.request,
    figures,
    figure,
    periodPicker: () => period().then((days) => days && periodPicker(context, days)),
    selectFrom: (name) => selectWithinReach(context, name),
  });
  return result instanceof Response ? result : page(context, result ?? stop(404));
}

export async function overviewPage(context: RequestContext): Promise<Response> {
  const { overview } = context.app.options;
  if (overview) return shown(context, overview);
  const { period, figures } = pageFigures(context);
  const days = await period();
  const compared =
    days && say(context, "comparedWith", { period: daysText(context, days), before: daysText(context, days.before) });
  return page(context, [
    PageHeader(say(context, "overview"), compared, days && periodPicker(context, days)),
    await figures(),
  ]);
}

/** A card that was too slow for its page. */
export function lateFigure(context: RequestContext, segment: string): Promise<Response> {
  return tileAlone(context, tileNamed(context, fromSegment(segment) ?? []) ?? stop(404));
}

/** One of the app's own pages. It gets every address below its own too. */
export function ownPage(context: RequestContext, name: string): Promise<Response> {
  const { pages = {} } = context.app.options;
  const { can = true, show } = (Object.hasOwn(pages, name) ? pages[name] : undefined) ?? stop(404);
  return isMet(can, context.user) ? shown(context, show) : stop(403);
}

import { ActionButton } from "../../components/dashboard/index.js";
import { Block, Box, Button, Buttons, is, Notification, spacing } from "../../components/index.js";
import type { Content } from "../../core/index.js";
import { li, p, ul } from "../../core/tags/html.js";
import type { Stored } from "../database/catalogue.js";
import type { Resource } from "../model/resource.js";
import { listAddress } from "../records/addresses.js";
import { counted, type RequestContext, say, type Word } from "../records/context.js";
import { blocks, countKnown, type Effect, effectsOf } from "../records/effects.js";
import { type Rejection, rejectionOf, stop } from "../records/errors.js";
import { canWrite } from "../records/gate.js";
import { askOwners } from "../records/owners.js";
import { findRow } from "../records/read.js";
import { removal } from "../records/remove.js";
import { titleOf } from "../records/values.js";
import { writeRecords } from "../records/write-path.js";
import { done, heading, page } from "./frame.js";
import { countText } from "./resource-tiles.js";

/** An effect, as far as the user may know of it. */
interface Line {
  outcome: Effect["outcome"];
  text: string;
  /** The rows only link it to others. */
  isLink: boolean;
}

async function lineOf(context: RequestContext, effect: Effect): Promise<Line> {
  const { outcome, resource, foreignKey, changes } = effect;
  const count = await countKnown(context, effect);
  const owner = resource?.parents[0]?.target;
  const nested = context.app.resources.flatMap((one) => one.nested).find((one) => one.foreignKey === foreignKey);
  // Seen from its other side, a table of links goes by the name of its owner.
  const label = nested?.label ?? (resource?.hasPages ? resource : owner)?.label;
  const unknown = say(context, outcome === "forbidden" ? "outOfReach" : "otherData");
  return {
    outcome: changes && !blocks(effect) ? "clear" : outcome,
    text: count > 0 && label ? `${label}: ${countText(context, count)}` : unknown,
    isLink: count > 0 && resource?.hasPages === false,
  };
}

function listed(context: RequestContext, word: Word, lines: Line[]): Content {
  const items = lines.map(({ text }) => li(text));
  return items.length > 0 && Block(p(say(context, word)), ul(spacing("mt-2", "ml-3"), items));
}

async function preview(
  context: RequestContext,
  resource: Resource,
  key: Stored[],
  problem?: Rejection,
): Promise<Response> {
  const row = (await findRow(context, resource, key)) ?? stop(404);
  if (!canWrite(context, resource, "delete", row.record)) stop(403);
  await askOwners(context, resource, [row]);
  const effects = await effectsOf(context, resource, [row]);
  const lines = await Promise.all(effects.map((effect) => lineOf(context, effect)));
  const having = (...outcomes: Effect["outcome"][]) => lines.filter(({ outcome }) => outcomes.includes(outcome));
  const isBlocked = effects.some(blocks);
  const { pathname, search } = context.url;
  const remove = ActionButton({ label: say(context, "delete"), icon: "trash", danger: true, post: pathname + search });
  const content = [
    heading(context, resource, say(context, "deleteOne", { name: titleOf(context, resource, row) })),
    problem !== undefined && Notification(is("danger", "light"), { role: "alert" }, problem.message),
    Box(
      listed(context, "blockedBy", having("restrict", "forbidden")),
      !isBlocked && [
        listed(
          context,
          "alsoDeleted",
          having("cascade").filter(({ isLink }) => !isLink),
        ),
        listed(
          context,
          "alsoUnlinked",
          having("cascade").filter(({ isLink }) => isLink),
        ),
        listed(context, "alsoCleared", having("clear")),
      ],
      Buttons(!isBlocked && remove, Button({ href: listAddress(context, resource) }, say(context, "cancel"))),
    ),
  ];
  return page(context, content, problem === undefined ? 200 : problem.status === 403 ? 403 : 409);
}

/** Shows what a delete would take with it, or what blocks it. A post deletes. */
export async function deletePage(context: RequestContext, resource: Resource, key: Stored[]): Promise<Response> {
  if (context.request.method !== "POST") return preview(context, resource, key);
  if (resource.table.key.length === 0) stop(403);
  try {
    await writeRecords(context, removal(resource, { keys: () => [key] }, 404));
  } catch (error) {
    const rejection = rejectionOf(error);
    if (!rejection) throw error;
    return preview(context, resource, key, rejection);
  }
  return done(context, listAddress(context, resource), say(context, "deleted", { count: counted(context, 1) }));
}

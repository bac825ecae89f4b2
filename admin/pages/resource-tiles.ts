// The cards that need no figure: how many records a resource has, and its `chart` of twelve months.
import { BarChart, Stat } from "../../components/dashboard/index.js";
import { Icon } from "../../components/index.js";
import { a } from "../../core/tags/html.js";
import { SCREENFUL } from "../database/labels.js";
import type { Resource } from "../model/resource.js";
import { addressOf } from "../records/addresses.js";
import { counted, type RequestContext, say } from "../records/context.js";
import { visibleFields } from "../records/gate.js";
import { monthlyCounts } from "../records/months.js";
import { yearUpTo } from "../records/periods.js";
import { countRows, MAX_COUNT } from "../records/read.js";
import { daysText, stepLabels } from "./figure-text.js";
import { listedResources } from "./sidebar.js";
import { type Tile, titledCard } from "./tile.js";

/** A count that may have stopped at its cap. */
export function countText(context: RequestContext, count: number): string {
  return counted(context, Math.min(count, MAX_COUNT)).text + (count > MAX_COUNT ? "+" : "");
}

export function countTiles(context: RequestContext): Tile[] {
  const listed = listedResources(context);
  const loose = listed.filter(({ options }) => !options.group);
  const carded = (listed.length > SCREENFUL && loose.length > 0 ? loose : listed).slice(0, SCREENFUL);
  return carded.map((resource) => ({
    name: [resource.name, "count"],
    label: resource.label,
    size: "small",
    async load() {
      const value = a({ href: addressOf(context, resource) }, countText(context, await countRows(context, resource)));
      return Stat({ label: resource.label, value }, Icon(resource.options.icon ?? "table"));
    },
  }));
}

function chartTile(context: RequestContext, resource: Resource): Tile | [] {
  const field = visibleFields(context, resource.fields).find(({ name }) => name === resource.options.chart);
  if (!field) return [];
  // An app's own translation may name the field.
  const label = say(context, "byMonth", { name: resource.label, field: field.label });
  const load = async () => {
    const counts = await monthlyCounts(context, resource, field);
    const starts = [...counts.keys()];
    if (starts.length === 0) return undefined;
    const note = daysText(context, yearUpTo(starts.at(-1) as string));
    const labels = stepLabels(context, { unit: "month", starts });
    const series = [{ name: resource.label, values: [...counts.values()] }];
    return titledCard(context, { label, note }, BarChart({ label: `${label}, ${note}`, labels, series }));
  };
  return { name: [resource.name, "chart"], label, size: "wide", readsAll: resource, load };
}

export function chartTiles(context: RequestContext): Tile[] {
  return listedResources(context).flatMap((resource) => chartTile(context, resource));
}

// The records that a list's rules and cells are asked about. A write always gets whole ones.
import type { Column } from "../database/catalogue.js";
import { findColumn } from "../database/instance.js";
import type { AnyRecord } from "../model/options.js";
import type { Resource } from "../model/resource.js";
import type { RequestContext } from "./context.js";
import { addRecords, listNeedsRecords, type Row } from "./read.js";

/** A rule that got `undefined` for a column would offer the wrong buttons, and nobody would know why. */
function guarded({ app }: RequestContext, { name, table }: Resource, record: AnyRecord): AnyRecord {
  return new Proxy(record, {
    get(own, key) {
      if (typeof key === "string" && !(key in own) && findColumn(app.options.db, table, key))
        throw new TypeError(`A rule or a cell of ${name} uses "${key}". Add it to \`ruleColumns\`.`);
      return Reflect.get(own, key) as unknown;
    },
  });
}

/** As `addRecords`, but not for the sake of hooks, and with only the key and the `ruleColumns`, if there are any. */
export async function addListedRecords(context: RequestContext, resource: Resource, rows: Row[]): Promise<Row[]> {
  if (!listNeedsRecords(resource)) return rows;
  const { table, options } = resource;
  const named = [options.ruleColumns ?? []]
    .flat()
    .map((name) => findColumn(context.app.options.db, table, name) as Column);
  const columns = [...new Set([...table.key, ...named])];
  if (!options.ruleColumns || columns.length === 0) return addRecords(context, resource, rows);
  const found = await addRecords(context, resource, rows, columns);
  return found.map((row) => ({ ...row, record: row.record && guarded(context, resource, row.record) }));
}

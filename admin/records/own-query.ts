// A query of the app's own, which starts from the rows that the gate lets through.
import { type IdentifierNode, type KyselyPlugin, OperationNodeTransformer, sql } from "kysely";
import type { Column } from "../database/catalogue.js";
import { MAIN, NEVER, place } from "../database/conditions.js";
import type { RequestContext } from "./context.js";
import { from, isConcealed, visibleFields } from "./gate.js";

/** Writes each name out as it is, since the app's plugins would take the catalogue's names for the app's spellings. */
function withFixedNames({ db }: RequestContext): KyselyPlugin {
  class Writer extends OperationNodeTransformer {
    protected override transformIdentifier({ name }: IdentifierNode) {
      return sql.raw(sql.id(name).compile(db.withoutPlugins()).sql).toOperationNode() as unknown as IdentifierNode;
    }
  }
  return {
    transformQuery: ({ node }) => new Writer().transformNode(node),
    transformResult: ({ result }) => Promise.resolve(result),
  };
}

/** The reach is in a subquery, so that no `or` and no `clearWhere` of the app's can widen it. */
export function selectWithinReach(context: RequestContext, name: string) {
  const resource = context.app.resources.find((one) => one.name === name);
  if (!resource) throw new TypeError(`selectFrom() takes the name of a resource, and "${name}" is none.`);
  const shown = visibleFields(context, resource.fields).filter((field) => !isConcealed(context, field));
  const hidden = resource.fields.filter((field) => !shown.includes(field)).map(({ column }) => column);
  // A null of the column's own type, so that one query serves every user.
  const nullFor = (column: Column) =>
    sql`case when ${NEVER} then ${place(MAIN, column)} end as ${place(undefined, column)}`;
  const selected = resource.table.columns.map((one) => (hidden.includes(one) ? nullFor(one) : place(MAIN, one)));
  const rows = sql`(select ${sql.join(selected)} ${from(context, resource, MAIN)})`;
  return context.db.selectFrom(rows.withPlugin(withFixedNames(context)).as(name.replace(/.*\./, "")));
}

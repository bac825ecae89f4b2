// The file of one table.
import { arrayFormOf, type Column, labelOf, type Table } from "../../../admin/database/index.js";
import { type FieldGuess, isRandom } from "../guess/columns.js";
import { keyOf, whyNotColumn } from "../guess/left-out.js";
import { thingOf, wordsOf } from "../guess/names.js";
import type { TablePlan } from "../guess/plan.js";
import type { DatabaseKind } from "../source.js";
import { block, comment, keyText, property, quoted } from "./code.js";
import { importsFor, leftOutNote, tableTypes } from "./types.js";

const namesOf = (fields: FieldGuess[]) => fields.map(({ column }) => column.name);

/** The options of a field, of which those that are `undefined` are left out. */
export function optionsOf({ table, references }: TablePlan, field: FieldGuess) {
  const { column, type, stored, timeZone, options, required, onCreate, onSave, locked } = field;
  const target = references.get(column);
  const isMadeUp = table.key.includes(column) && !column.isAutomatic && /uuid|random/i.test(column.fallback ?? "");
  return {
    label: field.looks?.label,
    ...{ type, stored, timeZone, options, references: target && keyOf(target), noLoops: field.noLoops },
    ...{ precision: field.precision, scale: field.scale, help: field.help },
    ...{ required, default: field.default, onCreate, onSave, locked },
    // The database makes it up.
    views: isMadeUp ? ["list", "record"] : undefined,
  };
}

export function fieldLines(plan: TablePlan, column: Column): string[] {
  const field = plan.fields.find((one) => one.column === column);
  if (!field) return comment(leftOutNote(column.name, whyNotColumn(plan.table, column) ?? ""));
  const looks = Object.entries(field.looks ?? {}).filter(([, value]) => value !== undefined);
  const isUnknown = column.kind === "other" && !arrayFormOf(column);
  return [
    ...(isUnknown ? comment(`Read-only: the admin does not know the type ${quoted(column.type)}.`) : []),
    ...(field.doubt ? comment(`Read-only: ${field.doubt} Then take out \`locked\`.`) : []),
    ...property(column.name, { ...optionsOf(plan, field), ...Object.fromEntries(looks) }, 3),
  ];
}

export function nestedLines({ nested, table }: TablePlan, option: "rows" | "links"): string[] {
  const lines = nested
    .filter(({ as }) => as === option)
    .flatMap(({ child, by, name }) => {
      const rest = wordsOf(child.name).replace(thingOf(table.name), "").trim();
      const label = name
        ? labelOf(name)
        : option === "rows"
          ? labelOf(rest.replace(/(line|item|detail)$/, "$1s"))
          : undefined;
      return property(keyOf(child), { label, by: by?.name }, 3);
    });
  return lines.length > 0 ? block(`${option}: {`, lines, "},") : [];
}

function sectionLines({ sections }: TablePlan): string[] {
  const lines = sections.flatMap(({ label, fields }) =>
    block("{", [...property("label", label, 4), ...property("fields", namesOf(fields), 4)], "},"),
  );
  return lines.length > 0 ? block("sections: [", lines, "],") : [];
}

function figureLines({ figures }: TablePlan): string[] {
  const lines = Object.entries(figures).flatMap(([name, figure]) =>
    property(name, { ...figure, label: figure.label === labelOf(name) ? undefined : figure.label }, 3),
  );
  return lines.length > 0 ? block("figures: {", lines, "},") : [];
}

function canLines({ table, key, unfilled }: TablePlan): string[] {
  if (table.role === "view")
    return comment("Read-only: it is a view, or another kind of table with no rows of its own.");
  if (table.key.length === 0 && !key) return comment("Read-only: it has no primary key.");
  if (!unfilled) return property("can", true, 2);
  const reason = `No \`create\`: ${quoted(unfilled.name)} is required, and the form cannot fill it. A \`beforeSave\` could.`;
  return [...comment(reason), ...property("can", { update: true, delete: true }, 2)];
}

/** An empty title keeps the admin from taking a name that is someone else's, such as an order's `ship_name`. */
function titleOf({ title, fields }: TablePlan): string | string[] | undefined {
  if (title.length > 0) return title.length === 1 ? namesOf(title)[0] : namesOf(title);
  return fields.some(({ words }) => /(name|title|label|subject)$/.test(words)) ? [] : undefined;
}

/** A counter has an index, and gives the newest first. A uuid gives no order at all. */
function sortOf({ table, fields, title, date }: TablePlan) {
  const key = fields.find(({ column }) => table.key.length === 1 && table.key[0] === column);
  const hasNoOrder = key !== undefined && isRandom(key);
  if (hasNoOrder && title[0]) return { key: title[0].column.name };
  const newest = hasNoOrder ? date : date && key?.column.isAutomatic ? key : undefined;
  return newest && { key: newest.column.name, descending: true };
}

function softDeleteLines({ fields }: TablePlan): string[] {
  const name = fields.find(({ words, column }) => /^(deleted|discarded) (at|on)$/.test(words) && column.isNullable)
    ?.column.name;
  if (name === undefined) return [];
  return [
    ...comment("Delete here is for good. To leave out what the app has deleted:"),
    `// scope: () => ({ ${keyText(name)}: null }),`,
  ];
}

function resourceLines(plan: TablePlan): string[] {
  const { table, label, fields, list, date } = plan;
  const listsAll = list.length === fields.length && list.every((field, at) => field === fields[at]);
  const option = (name: string, value: Parameters<typeof property>[1]) => property(name, value, 2);
  return [
    ...option("label", label === labelOf(table.name) ? undefined : label),
    ...option("singular", plan.singular),
    ...option("icon", plan.icon),
    ...option("group", plan.group),
    ...block(
      "fields: {",
      table.columns.flatMap((column) => fieldLines(plan, column)),
      "},",
    ),
    ...option(
      "key",
      plan.key?.map(({ name }) => name),
    ),
    ...option("title", titleOf(plan)),
    ...option("list", listsAll ? undefined : namesOf(list)),
    ...option("sort", sortOf(plan)),
    ...sectionLines(plan),
    ...figureLines(plan),
    ...option("chart", plan.hasChart ? date?.column.name : undefined),
    ...nestedLines(plan, "rows"),
    ...nestedLines(plan, "links"),
    ...softDeleteLines(plan),
    ...canLines(plan),
  ];
}

/** `untyped` are tables that `schema.ts` was written without. */
export function tableFile(plan: TablePlan, untyped: Table[], database: DatabaseKind): string[] {
  const types = tableTypes(untyped, [plan], database);
  const declaration = block('declare module "../schema.js" {', block("interface Database {", types, "}"), "}");
  return [
    ...importsFor(types),
    'import type { Resources } from "../resources.js";',
    "",
    ...(types.length > 0
      ? ["// This table is newer than schema.ts, where its type may be moved.", ...declaration, ""]
      : []),
    ...block(
      "export default {",
      block(`${keyText(keyOf(plan.table))}: {`, resourceLines(plan), "},"),
      "} satisfies Resources;",
    ),
  ];
}

/** A name that every file system takes, and that is not yet `taken`, in any case. */
export function fileNameFor(table: Table, taken: Set<string>): string {
  const words = wordsOf(keyOf(table))
    .normalize("NFC")
    .match(/[\p{L}\p{N}]+/gu) ?? ["table"];
  const stem = [...words.join("-")]
    .slice(0, 60)
    .join("")
    .replace(/^(con|prn|aux|nul|com\d|lpt\d)$/, "$1-table");
  let name = `${stem}.ts`;
  for (let count = 2; taken.has(name); count++) name = `${stem}-${count}.ts`;
  taken.add(name);
  return name;
}

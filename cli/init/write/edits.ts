// init changes no file that is there. Run again, it lists the lines that their owner should edit.
import type { Table } from "../../../admin/database/index.js";
import type { Folder } from "../folder.js";
import type { FieldGuess } from "../guess/columns.js";
import { keyOf } from "../guess/left-out.js";
import { planFor, type TablePlan } from "../guess/plan.js";
import type { DatabaseKind } from "../source.js";
import type { Survey } from "../survey.js";
import { readWrittenProject, type Written } from "../written-project.js";
import { keyText, literal, quoted } from "./code.js";
import { fieldLines, nestedLines, optionsOf } from "./table-file.js";
import { typeOf } from "./types.js";

/** The options that decide what is written to the database. The others are a matter of taste. */
const OF_WRITING = [
  "type",
  "stored",
  "timeZone",
  "options",
  "noLoops",
  "precision",
  "scale",
  "required",
  "default",
  "onCreate",
  "onSave",
] as const;

const edit = ({ place }: Written, what: string) => `  ${place}  ${what}`;
const oneLine = (lines: string[]) =>
  lines
    .filter((line) => !line.startsWith("//"))
    .map((line) => line.trim())
    .join(" ")
    .replace(/, ([}\]])/g, " $1");

function mentionsOf(resource: Written | undefined, name: string): Written[] {
  const options = ["title", "list", "sort", "chart", "key", "sections", "figures"].flatMap(
    (option) => resource?.members.get(option) ?? [],
  );
  // A figure's `where` has the name as a key.
  const namesIt = (code: string) => code.includes(quoted(name)) || code.includes(`where: { ${name}:`);
  return options.filter(({ code }) => namesIt(code.replaceAll("'", '"')));
}

function columnEdits(
  table: Table,
  type: Written,
  plan: TablePlan | undefined,
  resource: Written | undefined,
  kind: DatabaseKind,
): string[] {
  const fields = resource?.members.get("fields");
  const added = table.columns.filter(({ name }) => !type.isPartial && !type.members.has(name));
  const dropped = [...new Set([...type.members.keys(), ...(fields?.members.keys() ?? [])])].filter(
    (name) => !table.columns.some((column) => column.name === name),
  );
  return [
    ...added.flatMap((column) => {
      const field = plan?.fields.find((one) => one.column === column);
      const typed = `${keyText(column.name)}: ${typeOf(column, field?.stored, kind)};`;
      const isWanted = plan && field && fields && !fields.members.has(column.name);
      return [
        edit(type, `add the new column: ${typed}`),
        ...(isWanted ? [edit(fields, `add the new column: ${oneLine(fieldLines(plan, column))}`)] : []),
      ];
    }),
    ...dropped.flatMap((name) =>
      [type.members.get(name) ?? [], fields?.members.get(name) ?? [], mentionsOf(resource, name)]
        .flat()
        .map((one) => edit(one, `remove ${quoted(name)}: the column has gone`)),
    ),
  ];
}

function optionEdits(plan: TablePlan, field: FieldGuess, resource: Written): string[] {
  const { name } = field.column;
  const own = resource.members.get("fields")?.members.get(name);
  if (!own || own.isPartial) return [];
  const wanted = optionsOf(plan, field);
  const isInHook = resource.members.get("beforeSave")?.code.includes(name);
  const isLacking = (option: (typeof OF_WRITING)[number]) => {
    if (wanted[option] === undefined || (isInHook && option.startsWith("on"))) return false;
    if (option !== "type") return !own.members.has(option);
    const type = own.members.get("type")?.code.slice(1, -1);
    return (
      /^(date|instant|boolean|json|number)/.test(wanted.type ?? "") &&
      (type ?? "datetime") === "datetime" &&
      type !== wanted.type
    );
  };
  const lacking = OF_WRITING.filter(isLacking).map((option) => `${option}: ${literal(wanted[option] ?? "")}`);
  if (field.doubt)
    return own.members.size > 0 ? [] : [edit(own, `in ${quoted(name)}, ${field.doubt} Until then, set: locked: true`)];
  // A time that was a number used to be locked.
  const unlock =
    wanted.stored && !wanted.locked && !wanted.onSave && own.members.has("locked") ? ", and take out locked" : "";
  return lacking.length > 0 ? [edit(own, `in ${quoted(name)}, set: ${lacking.join(", ")}${unlock}`)] : [];
}

function resourceEdits(plan: TablePlan, resource: Written, resources: Map<string, Written>): string[] {
  const options = plan.fields.flatMap((field) => optionEdits(plan, field, resource));
  const can = resource.members.get("can");
  const couldCreate =
    options.length > 0 && !plan.unfilled && can && /^\{\s*update: true,\s*delete: true,?\s*\}$/.test(can.code);
  const links = plan.nested.filter(
    ({ as, child }) =>
      as === "links" &&
      resources.has(keyOf(child)) &&
      child.key.length === 0 &&
      !resource.members.get("links")?.members.has(keyOf(child)),
  );
  return [
    ...options,
    ...(couldCreate ? [edit(can, "then records can be added too: can: true")] : []),
    ...(links.length > 0 ? [edit(resource, `add: ${oneLine(nestedLines({ ...plan, nested: links }, "links"))}`)] : []),
  ];
}

export function editsFor(survey: Survey, { sources }: Folder, kind: DatabaseKind): string[] {
  const { types, resources } = readWrittenProject(sources);
  const whole = planFor(survey, new Set());
  const lines = [...types].flatMap(([name, type]) => {
    const table = survey.tables.find((one) => keyOf(one) === name);
    const resource = resources.get(name);
    if (!table) {
      const nested = [...resources.values()].flatMap(({ members }) =>
        ["rows", "links"].flatMap((option) => members.get(option)?.members.get(name) ?? []),
      );
      return [type, resource ?? [], nested]
        .flat()
        .map((one) => edit(one, `remove ${quoted(name)}: the table has gone`));
    }
    const plan = whole.resources.find((one) => one.table === table);
    const isLinks =
      resource && !plan && whole.tables.includes(table) && table.key.length === 0 && !resource.members.has("key");
    return [
      ...columnEdits(table, type, plan, resource, kind),
      ...(plan && resource ? resourceEdits(plan, resource, resources) : []),
      ...(isLinks ? [edit(resource, `delete this file: ${quoted(name)} only links two tables`)] : []),
    ];
  });
  return lines.length > 0
    ? ["No file of yours is changed. Edit these lines, so that they agree with the database:", ...lines]
    : [];
}

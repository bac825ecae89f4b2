// What can be wrong with a resource as a whole.
import { listOptions } from "../../components/dashboard/internal.js";
import { needsValue } from "../database/catalogue.js";
import { holdsAmounts, mistakesInFigure } from "./figures.js";
import { type Field, isWritable, type Resource } from "./resource.js";

/** A misspelt `scope`, `can` or `hidden` would leave data open, and JavaScript has no compiler to say so. */
const KNOWN = {
  resource:
    "label singular icon group menu fields key list drawer chart figures sections title sort search ruleColumns scope within can rows links actions beforeSave afterSave beforeDelete",
  can: "read create update delete",
  figure: "label sum average where over by latest per total good",
  field:
    "label type stored timeZone currency options colors total sortBy references noLoops help required maxLength precision scale default onCreate onSave views hidden locked schema cell",
};

const COLORS = "primary link info success warning danger light dark white black text".split(" ");

function unknownOptions(given: unknown, known: string, prefix = ""): string[] {
  const unknown = Object.keys(Object(given) as object).filter((name) => !known.split(" ").includes(name));
  return unknown.map((name) => `there is no option \`${prefix}${name}\`.`);
}

function isInCircle(start: Resource, resource = start, seen = new Set<Resource>()): boolean {
  if (seen.has(resource)) return resource === start;
  seen.add(resource);
  return resource.parents.some(({ target }) => isInCircle(start, target, seen));
}

/** A scope and a hook may fill any column, and which ones is known only when they run. */
function neverFilled({ table, fields, parents, options }: Resource): string[] {
  const creates = options.can === true || options.can?.create;
  if (!creates || table.key.length === 0 || options.scope || options.beforeSave) return [];
  const filled = fields.filter((field) => {
    const { hidden, locked, views, default: initial, onCreate, onSave } = field.options;
    return (
      [initial, onCreate, onSave].some((value) => value !== undefined) ||
      (isWritable(table, field) && hidden !== true && locked !== true && views?.includes("form") !== false)
    );
  });
  const columns = [...filled.map(({ column }) => column), ...parents.flatMap(({ foreignKey }) => foreignKey.columns)];
  return table.columns
    .filter((column) => needsValue(column) && !columns.includes(column))
    .map(
      ({ name }) =>
        `\`create\` could never fill the required column "${name}". Give it a field in the form, or a default.`,
    );
}

function mistakesInSections({ options: { sections = [] }, fields }: Resource): string[] {
  const isSection = ({ label, fields }: (typeof sections)[number]) =>
    typeof label === "string" && Array.isArray(fields);
  const isList: boolean = Array.isArray(sections);
  if (!isList || !sections.every(isSection)) return ["`sections` must be a list of { label, fields }."];
  const placed = sections.flatMap((section) => section.fields);
  return placed.flatMap((name, at) => {
    if (!fields.some((field) => field.name === name)) return `"${name}" is in \`sections\`, but not among its fields.`;
    return placed.indexOf(name) < at ? `"${name}" is in \`sections\` twice.` : [];
  });
}

function mistakesInColors({ name, choices, list, options: { colors = {} } }: Field): string[] {
  const values = listOptions(choices ?? list?.choices ?? []).map(({ value }) => `${value}`);
  return Object.entries(colors).flatMap(([value, color]) => {
    if (!values.includes(value)) return `"${name}" has a colour for "${value}", which is not among its options.`;
    return COLORS.includes(color) ? [] : `"${name}" has the colour "${color}". There are: ${COLORS.join(", ")}.`;
  });
}

function searchMistakes({ fields, options: { search = [] } }: Resource): (string | false)[] {
  if (!Array.isArray(search)) return ["`search` must be a list of its fields."];
  return search.map((name) => {
    const field = fields.find((one) => one.name === name);
    if (!field) return `"${name}" is in \`search\`, but not among its fields.`;
    const canBeSearched = field.reference ?? field.choices ?? /^(text|json|uuid|integer|decimal)$/.test(field.kind);
    return !canBeSearched && `"${name}" is in \`search\`, which takes texts, options, references and exact numbers.`;
  });
}

export function mistakesIn(resource: Resource): string[] {
  const { options, fields, table, nested } = resource;
  const field = (name: string) => fields.find((one) => one.name === name);
  const named = [options.title ?? [], options.sort?.key ?? []].flat();
  const charted = field(options.chart ?? "")?.kind ?? "";
  const actions = Object.entries(options.actions ?? {});
  return [
    ...unknownOptions(options, KNOWN.resource),
    ...unknownOptions(options.can, KNOWN.can, "can."),
    ...fields.flatMap(({ name, options }) => unknownOptions(options, KNOWN.field, `fields.${name}.`)),
    fields.length === 0 && "it has no `fields`.",
    ...named.map((name) => !field(name) && `"${name}" is in \`title\` or \`sort\`, but not among its fields.`),
    ...(options.list ?? []).map((name) => !field(name) && `"${name}" is in \`list\`, but not among its fields.`),
    options.chart !== undefined &&
      !/^(day|wall|instant)$/.test(charted) &&
      "`chart` must name a field with a day or a time.",
    ...fields.map(
      ({ name, column, options }) =>
        options.hidden && table.key.includes(column) && `"${name}" cannot be hidden, since addresses hold the key.`,
    ),
    ...fields.map(
      ({ name, reference, options }) =>
        options.noLoops &&
        reference?.target.table !== table &&
        `"${name}" cannot have \`noLoops\`, since it does not refer to its own table.`,
    ),
    ...fields.map(
      ({ name, choices, options }) =>
        options.sortBy !== undefined &&
        (options.sortBy !== "options" || listOptions(choices ?? []).length === 0) &&
        `"${name}" has \`sortBy\`, which must be "options", for a field that has some.`,
    ),
    ...fields.map(
      (one) =>
        one.options.total &&
        !holdsAmounts(one) &&
        `"${one.name}" has \`total\`, but holds no numbers that could be added up.`,
    ),
    ...fields.flatMap(mistakesInColors),
    ...mistakesInSections(resource),
    Array.isArray(options.figures) && "`figures` must be an object, with a name for each.",
    ...resource.figures.flatMap((figure) => [
      ...unknownOptions(figure.options, KNOWN.figure, `figures.${figure.name}.`),
      ...mistakesInFigure(figure).map((mistake) => `in the figure "${figure.name}", ${mistake}`),
    ]),
    ...nested.map(({ name }) => field(name) && `"${name}" is the name of both a field and its rows or links.`),
    ...actions.map(([name, { can }]) => can === undefined && `the action "${name}" needs \`can\`.`),
    actions.some(([name]) => name === "delete") && 'an action cannot be called "delete".',
    options.within !== undefined &&
      !field(options.within)?.reference &&
      "`within` must name a field that refers to a resource.",
    isInCircle(resource) && "its `within`, `rows` and `links` lead back to itself.",
    ...searchMistakes(resource),
    ...neverFilled(resource),
  ].filter((mistake) => typeof mistake === "string");
}

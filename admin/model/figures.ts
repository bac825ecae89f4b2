// A resource's figures, joined with its fields.
import { listOptions } from "../../components/dashboard/internal.js";
import type { ForeignKey } from "../database/catalogue.js";
import { labelOf } from "../database/labels.js";
import { isMoment, toStored } from "../database/stored-forms.js";
import type { FigureOptions } from "./figure-options.js";
import type { AnyRecord } from "./options.js";
import type { Field, Figure, Resource } from "./resource.js";

type Given = FigureOptions<AnyRecord>;

const MAX_LATEST = 50;

export const holdsAmounts = ({ kind, reference }: Field) => /^(integer|decimal|float)$/.test(kind) && !reference;

const isGroupable = ({ kind, reference }: Field) =>
  reference !== undefined || /^(text|integer|decimal|boolean|uuid)$/.test(kind);

function figureOf(resource: Resource, name: string, options: Given): Figure {
  const field = (wanted: string | undefined) => resource.fields.find((one) => one.name === wanted);
  const by = field(options.by);
  const isByTime = by !== undefined && isMoment(by.kind) && !by.reference;
  return {
    name,
    label: options.label ?? labelOf(name),
    resource,
    shape:
      options.latest !== undefined ? "latest" : options.per ? "column" : isByTime ? "times" : by ? "groups" : "stat",
    measured: field(options.sum ?? options.average),
    dated: isByTime ? by : field(options.over),
    grouped: isByTime ? undefined : (by ?? field(options.per)),
    narrowed: Object.keys(options.where ?? {}).flatMap((one) => field(one) ?? []),
    options,
  };
}

/** A column for a table that is no resource is left out, so that taking a table out of the admin breaks no other. */
export function figuresOf(resource: Resource, foreignKeys: readonly ForeignKey[]): Figure[] {
  const hasNoList = ({ shape, grouped }: Figure) =>
    shape === "column" &&
    grouped &&
    !grouped.reference &&
    foreignKeys.some(({ columns }) => columns.length === 1 && columns[0] === grouped.column);
  return Object.entries(resource.options.figures ?? {})
    .map(([name, options]) => figureOf(resource, name, { ...options }))
    .filter((figure) => !hasNoList(figure));
}

/** A value that no row can have would give a figure of 0, in silence. */
function mistakeInWhere({ name, column, choices }: Field, value: unknown): string | false {
  if (value === undefined) return `\`where\` has no value for "${name}".`;
  if (value === null || value instanceof Date) return false;
  if (typeof value === "object" || typeof value === "function")
    return `\`where\` takes a value for "${name}", or a list of them.`;
  const stored = toStored(value, column);
  const isOption = !choices || listOptions(choices).some((option) => toStored(option.value, column) === stored);
  return !isOption && `\`where\` has "${stored}", which is not among the options of "${name}".`;
}

/** Pairs of options of which one would do nothing. */
const AT_ODDS = "sum average,per by,per over,latest sum,latest average,latest by,latest per"
  .split(",")
  .map((pair) => pair.split(" ") as [keyof Given, keyof Given]);

export function mistakesInFigure({ resource, shape, measured, dated, grouped, narrowed, options }: Figure): string[] {
  const { sum, average, over, by, per, where = {}, latest, total, good } = options;
  const isField = (name: string) => resource.fields.some((one) => one.name === name);
  const named = [sum, average, over, by, per, ...Object.keys(where)].filter((name) => name !== undefined);
  return [
    ...named.map((name) => !isField(name) && `"${name}" is not among the fields of ${resource.name}.`),
    ...AT_ODDS.map(
      ([one, other]) =>
        options[one] !== undefined &&
        options[other] !== undefined &&
        `it cannot have both \`${one}\` and \`${other}\`.`,
    ),
    ...narrowed.flatMap((field) => [where[field.name]].flat().map((value) => mistakeInWhere(field, value))),
    typeof where !== "object" && "`where` must be an object of values. What depends on the user belongs in `scope`.",
    measured && !holdsAmounts(measured) && `"${measured.name}" holds no numbers that could be added up.`,
    dated && !isMoment(dated.kind) && "`over` must name a field with a day or a time.",
    shape === "times" &&
      over !== undefined &&
      over !== by &&
      "it is `by` a day or a time, so it takes no other as `over`.",
    shape === "groups" && grouped && !isGroupable(grouped) && `records cannot be grouped by "${grouped.name}".`,
    shape === "column" && grouped && !grouped.reference && "`per` must name a field that refers to a resource.",
    latest !== undefined &&
      !(Number.isInteger(latest) && latest >= 1 && latest <= MAX_LATEST) &&
      `\`latest\` must be a whole number from 1 to ${MAX_LATEST}.`,
    shape === "latest" &&
      resource.table.key.length === 0 &&
      !dated &&
      "`latest` needs `over`, since the table has no key.",
    total && shape !== "column" && "`total` is for a column, which needs `per`.",
    good !== undefined && good !== "up" && good !== "down" && '`good` must be "up" or "down".',
  ].filter((mistake) => typeof mistake === "string");
}

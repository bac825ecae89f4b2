// The fields of a record's page, in two columns, so that its related tables are on the first screen.
import { DetailList } from "../../components/dashboard/index.js";
import { Box, Column, Columns, is } from "../../components/index.js";
import type { Content } from "../../core/index.js";
import type { Field, Resource } from "../model/resource.js";
import type { RequestContext } from "../records/context.js";
import { columnFigures, columnKey } from "../records/figure-columns.js";
import { visibleFields } from "../records/gate.js";
import type { Row } from "../records/read.js";
import { shownValue } from "../records/values.js";
import { numberFormatOf } from "./figure-text.js";
import { figureCell, withFigures } from "./list-figures.js";
import type { Attempt } from "./patience.js";
import { titledCard } from "./tile.js";
import { cellOf, formatOf } from "./values.js";

type Detail = Extract<Parameters<typeof DetailList>[0], readonly unknown[]>[number];

/** Up to this many stay in one column. */
const SHORT = 3;

/** Such a value needs the whole width. */
const isLong = ([, value]: Detail) => typeof value === "string" && (value.length > 120 || value.includes("\n"));

interface Card {
  label: string;
  details: Detail[];
}

/** In lines, of which a card's heading and margins take two. */
const heightOf = (cards: readonly Card[]) => cards.reduce((lines, { details }) => lines + details.length + 2, 0);

/** The short ones in two halves, above the long ones. */
function inHalves(details: Detail[]): Content {
  const [short, long] = [details.filter((one) => !isLong(one)), details.filter(isLong)];
  if (short.length <= SHORT) return DetailList(details);
  const half = Math.ceil(short.length / 2);
  const halves = [short.slice(0, half), short.slice(half)].map((some) => Column(DetailList(some)));
  return [Columns(is("desktop"), halves), long.length > 0 && DetailList(long)];
}

export async function detailsOf(
  context: RequestContext,
  resource: Resource,
  row: Row,
  attempt: Attempt,
): Promise<Content> {
  const fields = visibleFields(context, resource.fields, "record");
  const detailOf = (field: Field): Detail => [
    field.label,
    shownValue(field, row),
    { ...formatOf(resource, field), labels: field.choices, cell: (text) => cellOf(context, field, row, text) },
  ];
  const figures = columnFigures(context, resource);
  const [values] = await withFigures(context, figures, [row], attempt);
  const counts = figures.map((figure): Detail => [
    figure.label,
    values?.[columnKey(figure)],
    { type: "number", format: numberFormatOf(figure), cell: (text) => figureCell(context, figure, row, text) },
  ]);

  const sections = (resource.options.sections ?? [])
    .map(({ label, fields: names }) => ({
      label,
      own: names.flatMap((name) => fields.filter((field) => field.name === name)),
    }))
    .filter(({ own }) => own.length > 0);
  const loose = fields.filter((field) => !sections.some(({ own }) => own.includes(field)));
  const details = [...loose.map(detailOf), ...counts];
  if (sections.length === 0) return Box(inHalves(details));

  const cards = [
    ...(details.length > 0 ? [{ label: resource.options.singular ?? resource.label, details }] : []),
    ...sections.map(({ label, own }) => ({ label, details: own.map(detailOf) })),
  ];
  const columns: [Card[], Card[]] = [[], []];
  for (const card of cards) columns[heightOf(columns[0]) > heightOf(columns[1]) ? 1 : 0].push(card);
  const shown = (some: Card[]) => some.map(({ label, details }) => titledCard(context, { label }, DetailList(details)));
  return Columns(
    is("desktop"),
    columns.map((some) => some.length > 0 && Column(shown(some))),
  );
}

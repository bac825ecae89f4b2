// Puts the guesses together: what each new table's file is to say.
import {
  arrayFormOf,
  type Column,
  type ForeignKey,
  labelOf,
  needsValue,
  SCREENFUL,
  type Table,
} from "../../../admin/database/index.js";
import type { Survey } from "../survey.js";
import { cluesOf, type Elsewhere, elsewhereIn } from "./column-clues.js";
import { type FieldGuess, guessDate, guessList, guessTitle } from "./columns.js";
import { guessFacts } from "./field-facts.js";
import { addFigures, type FigureGuess } from "./figures.js";
import { guessGroups } from "./groups.js";
import { iconFor } from "./icons.js";
import { keyOf, whyNotColumn, whyNotTable } from "./left-out.js";
import { guessLooks, guessSections, type Section } from "./looks.js";
import { pluralOf, singularOf, tableLabels, thingOf } from "./names.js";
import { type Belonging, guessBelonging, guessReferences, makesTree } from "./relations.js";

export interface TablePlan {
  table: Table;
  label: string;
  singular: string | undefined;
  section: string | undefined;
  icon: string | undefined;
  group?: string | undefined;
  /** A unique index that serves a table with no primary key. */
  key: Column[] | undefined;
  fields: FieldGuess[];
  /** Where a column's name, and no foreign key, says what it refers to. */
  references: Map<Column, Table>;
  title: FieldGuess[];
  list: FieldGuess[];
  date: FieldGuess | undefined;
  hasChart?: boolean;
  sections: Section[];
  figures: Record<string, FigureGuess>;
  /** The tables whose rows its form has. `by` is given where such a table refers to this one twice. */
  nested: { as: Belonging["as"]; child: Table; name: string | undefined; by: Column | undefined }[];
  /** A required column that the form cannot fill. */
  unfilled: Column | undefined;
}

export interface Plan {
  resources: TablePlan[];
  /** Those of the resources, and the links between them. */
  tables: Table[];
  leftOut: [Table, reason: string][];
}

/** Past a screenful of tables the menu has groups, and only this many stand outside them. */
const MAIN_TABLES = 8;
const CHARTS = 3;

/** What holds for all tables. `foreignKeys` has the guessed ones too. */
interface Whole {
  survey: Survey;
  foreignKeys: ForeignKey[];
  elsewhere: Elsewhere;
  things: Set<string>;
  /** Whether enough of the tables have English names for the others to be taken as English too. */
  isEnglish: boolean;
}

function fieldOf({ survey, elsewhere, things }: Whole, table: Table, column: Column, isReference: boolean): FieldGuess {
  const clues = cluesOf(survey, table, column, isReference);
  const { words } = clues;
  const facts = guessFacts(clues, survey, elsewhere);
  const counted = singularOf(/^(.+) count$/.exec(words)?.[1] ?? "");
  const isKeptByApp =
    column.fallback !== undefined && !facts.onSave && (words === "lock version" || things.has(counted));
  return { column, words, isReference, ...facts, ...(isKeptByApp && { locked: true }) };
}

function isFilled({ column, stored, locked, onCreate, onSave, default: initial }: FieldGuess): boolean {
  const hasControl =
    (column.kind !== "other" || arrayFormOf(column) !== undefined) &&
    (column.kind !== "binary" || stored !== undefined);
  return (onCreate ?? onSave ?? initial) !== undefined || (hasControl && !locked);
}

function planOf(whole: Whole, table: Table, name: string): TablePlan {
  const own = whole.foreignKeys.filter((key) => key.table === table);
  const shown = table.columns.filter((column) => !whyNotColumn(table, column));
  const references = new Map(
    own.flatMap(({ isDeclared, columns, target }) => (isDeclared ? [[columns[0] as Column, target]] : [])),
  );
  const fields = shown.map((column): FieldGuess => {
    const isReference = own.some(({ columns }) => columns.includes(column));
    const isParent = own.some((key) => makesTree(key, column));
    return { ...fieldOf(whole, table, column, isReference), ...(isParent && { noLoops: true }) };
  });
  const filled = fields.filter(isFilled).map(({ column }) => column);
  const isUsable = (key: Column[]) => key.every((column) => shown.includes(column));
  const title = guessTitle(table, fields);
  for (const field of fields)
    field.looks = guessLooks(table, field, whole.survey.samples.get(field.column) ?? [], title.length > 0);
  const label = table.role === "table" && (whole.isEnglish || iconFor(table.name)) ? pluralOf(name) : name;
  const singular = singularOf(name);
  return {
    table,
    label,
    singular: singular === label ? undefined : singular,
    sections: guessSections(fields, title),
    figures: {},
    section: table.isOnPath ? undefined : labelOf(table.schema ?? ""),
    icon: iconFor(table.name),
    key: table.role === "table" && table.key.length === 0 ? table.otherKeys.find(isUsable) : undefined,
    fields,
    references,
    title,
    list: guessList(table, fields, title),
    date: guessDate(table, fields),
    nested: [],
    unfilled: table.columns.find((column) => needsValue(column) && !filled.includes(column)),
  };
}

/** Gives figures and charts to the tables that matter most, and groups to those that matter less. */
function arrange({ survey, foreignKeys: allKeys }: Whole, listed: TablePlan[], isFirstRun: boolean): void {
  const { foreignKeys, samples } = survey;
  const ties = new Map<Table, number>();
  for (const table of foreignKeys.flatMap(({ table, target }) => (table === target ? [] : [table, target])))
    ties.set(table, (ties.get(table) ?? 0) + 1);
  const rows = ({ table }: TablePlan) => Math.max(0, ...table.columns.map((one) => samples.get(one)?.length ?? 0));
  const weight = (plan: TablePlan) => (ties.get(plan.table) ?? 0) + 2 * plan.nested.length + rows(plan) / 10;
  const ranked = listed.filter(({ table }) => table.role === "table").sort((a, b) => weight(b) - weight(a));
  const dated = isFirstRun ? ranked.filter(({ date }) => date) : [];
  // A handful of rows makes a poor chart.
  const full = dated.filter((plan) => rows(plan) >= 20);
  for (const plan of full.length > 0 ? full.slice(0, CHARTS) : dated.slice(0, 1)) plan.hasChart = true;
  if (isFirstRun) addFigures(ranked, allKeys, survey.large);

  const main = ranked.slice(0, MAIN_TABLES);
  const groups = listed.length > SCREENFUL ? guessGroups(listed.filter((plan) => !main.includes(plan))) : undefined;
  for (const plan of listed) plan.group = groups ? groups.get(plan) : plan.section;
}

/** The files of `known` tables stay as they are, so a new table never becomes the rows or links of one of those. */
export function planFor(survey: Survey, known: ReadonlySet<string>): Plan {
  const whole = survey.tables
    .filter(({ role }) => role !== "part")
    .sort((a, b) => keyOf(a).localeCompare(keyOf(b), "en"));
  const reasons = new Map(whole.map((table) => [table, whyNotTable(survey, table)]));
  const usable = whole.filter((table) => !reasons.get(table));
  const labels = tableLabels(usable.map(({ name }) => name));
  const tables = usable.filter((table) => !known.has(keyOf(table)));

  const declared = guessBelonging(tables, survey.foreignKeys);
  const withPages = tables.filter((table) => declared.get(table)?.as !== "links");
  const foreignKeys = [...survey.foreignKeys, ...guessReferences(survey, withPages)];
  const belonging = guessBelonging(tables, foreignKeys, declared);
  const things = new Set(usable.map(({ name }) => thingOf(name)));
  const isEnglish = usable.filter(({ name }) => iconFor(name)).length >= usable.length / 2;
  const facts: Whole = { survey, foreignKeys, things, isEnglish, elsewhere: elsewhereIn(survey) };
  const resources = withPages.map((table) => planOf(facts, table, labels[usable.indexOf(table)] as string));
  for (const [child, { as, keys }] of belonging) {
    const isTwice = as === "links" && keys.length === 1;
    const name = isTwice ? (survey.framework?.linksName?.(child) ?? child.name) : undefined;
    for (const { target, columns } of keys)
      resources
        .find(({ table }) => table === target)
        ?.nested.push({ as, child, name, by: isTwice ? columns[0] : undefined });
  }
  arrange(
    facts,
    resources.filter(({ table }) => !belonging.has(table)),
    known.size === 0,
  );
  const leftOut = [...reasons].filter(
    (entry): entry is [Table, string] => entry[1] !== undefined && !known.has(keyOf(entry[0])),
  );
  return { resources, tables, leftOut };
}

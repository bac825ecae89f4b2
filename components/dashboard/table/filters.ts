// How each kind of filter is read from an address. `filter-controls.ts` has how it is shown.
import { say } from "../say.js";
import type { LocaleSettings } from "../values/locale.js";
import { dayAt, isDay } from "../values/moment.js";
import { searchText } from "../values/option-source.js";
import { optionKey, optionsByKey } from "../values/options.js";
import type { FormError, Parsed } from "../values/parsed.js";
import { checkYear, parseDay } from "../values/typed-moment.js";
import { parseDecimal, parseHtmlNumber, withoutCurrency } from "../values/typed-number.js";
import { DAY, startOfDay } from "../values/zone.js";
import type { KeyOf, TableColumn } from "./table-spec.js";

/** One test that a row must pass, in the form that SQL builders take. Numbers are decimal text, and dates ISO text. */
export type TableCondition<Row> = { key: KeyOf<Row> } & Test;

type Test =
  | { operator: ">=" | "<=" | "<"; value: string }
  | { operator: "="; value: string | boolean }
  | { operator: "in"; value: (string | number)[] };

export type FilterKind = "option" | "choices" | "yes-no" | "numbers" | "days" | "reference";

/** What an address says of one filter. */
export interface Chosen {
  /** The parameters that are in force, by what follows the column's key in their names. */
  parameters: [ending: string, text: string][];
  tests: Test[];
  /** Whether it asked for something that cannot be honoured, so that more rows match than it meant. */
  isStale: boolean;
  /** What was typed and cannot be used, by the ending of its parameter. */
  problems?: Map<string, { text: string; error: FormError }>;
}

/** With `typedIn`, the texts come from the table's own form, and are read as a form's are. Those of a link are plain. */
export type FilterSettings = LocaleSettings & { typedIn?: LocaleSettings | undefined };

type Read = <Row>(get: (ending: string) => string[], column: TableColumn<Row>, settings: FilterSettings) => Chosen;

/** What can follow a column's key in the name of a parameter. `.q` is a reference's search, without JavaScript. */
export const ENDINGS: Record<FilterKind, string[]> = {
  option: [""],
  choices: [""],
  "yes-no": [""],
  numbers: [".from", ".to"],
  days: [".from", ".to"],
  reference: ["", ".q"],
};

/** The kind of a column's filter, if it has one. */
export function filterKind<Row>({ key, type, filter, filterBy }: TableColumn<Row>): FilterKind | undefined {
  const lacks = (what: string) => new TypeError(`The filter of the column "${key}" needs ${what}.`);
  if (filterBy === undefined) return filter && "option";
  if (typeof filterBy === "object") return "reference";
  if (filterBy === "choices" && !filter) throw lacks("its options, as `filter`");
  if (filterBy !== "range") return filterBy;
  if (type === "number" || type === "money") return "numbers";
  if (type === "date" || type === "datetime") return "days";
  throw lacks("a `type`: number, money, date or datetime");
}

function ofOptions<Row>(texts: string[], { filter = [] }: TableColumn<Row>): Chosen {
  const options = texts.length > 0 ? optionsByKey(filter) : undefined;
  const value = [...new Set(texts)].flatMap((text) => options?.get(optionKey(text))?.value ?? []);
  return {
    parameters: value.map((one) => ["", `${one}`]),
    tests: value.length > 0 ? [{ operator: "in", value }] : [],
    // Without some of its choices a filter is narrower. Only without all of them is it gone.
    isStale: value.length === 0 && texts.length > 0,
  };
}

/** Each end gives its tests, or nothing if it cannot be read. */
function ofEnds(get: (ending: string) => string[], ends: Record<string, (text: string) => Test[] | undefined>): Chosen {
  const chosen: Chosen = { parameters: [], tests: [], isStale: false };
  for (const [ending, read] of Object.entries(ends)) {
    const [text] = get(ending);
    if (text === undefined) continue;
    const tests = read(text);
    if (tests) chosen.parameters.push([ending, text]);
    chosen.tests.push(...(tests ?? []));
    chosen.isStale ||= !tests;
  }
  return chosen;
}

/** For two days, or two numbers. */
const isBefore = (one: string, other: string) => (isDay(one) ? one < other : Number(one) < Number(other));

/** Turns what was typed at each end into plain text, for `read`. */
function ofTyped(
  get: (ending: string) => string[],
  parse: (text: string) => Parsed<string | undefined>,
  read: (plain: typeof get) => Chosen,
): Chosen {
  const typed = [".from", ".to"].flatMap((ending) => {
    const text = get(ending)[0]?.trim();
    return text ? { ending, text, ...parse(text) } : [];
  });
  const chosen = read((wanted) => typed.flatMap(({ ending, value }) => (ending === wanted ? (value ?? []) : [])));
  const problems = new Map(
    typed.flatMap(({ ending, text, error }) => (error ? [[ending, { text, error }] as const] : [])),
  );
  // Both ends stay in force, so that the table has no rows, and the message says why.
  const [from, to] = typed;
  if (from?.value && to?.value && isBefore(to.value, from.value))
    return { ...chosen, problems: new Map([[".to", { text: to.text, error: say("endsBeforeStart") }]]) };
  return { ...chosen, problems, isStale: chosen.isStale || problems.size > 0 };
}

const readNumbers: Read = (get, column, { typedIn }) => {
  const bare = (text: string) =>
    column.type === "money" && typedIn ? withoutCurrency(text, column.currency, typedIn) : text;
  if (typedIn)
    return ofTyped(
      get,
      (text) => parseDecimal(bare(text), typedIn),
      (plain) => readNumbers(plain, column, {}),
    );
  const end = (operator: ">=" | "<=") => (text: string) => {
    const { value } = parseHtmlNumber(text);
    return value === undefined ? undefined : [{ operator, value }];
  };
  return ofEnds(get, { ".from": end(">="), ".to": end("<=") });
};

/** The end is before the next day, so that it holds all of the last one, however days are stored. */
const readDays: Read = (get, column, { typedIn, ...settings }) => {
  if (typedIn)
    return ofTyped(
      get,
      (text) => checkYear(parseDay(text, typedIn), text),
      (plain) => readDays(plain, column, settings),
    );
  const isZoned = column.type === "datetime" && !column.wallClock;
  const start = (day: string) => (isZoned ? new Date(startOfDay(day, settings)).toISOString() : day);
  // Databases have no year 0, and the year 10000 does not sort as text.
  const end = (operator: ">=" | "<", days: number) => (text: string) => {
    if (!isDay(text) || text < "0001-01-02") return undefined;
    const day = dayAt(Date.parse(text) + days * DAY);
    return isDay(day) ? [{ operator, value: start(day) }] : [];
  };
  return ofEnds(get, { ".from": end(">=", 0), ".to": end("<", 1) });
};

/** Reads a filter of each kind. `get` gives the texts of a parameter that are not empty. */
export const READERS: Record<FilterKind, Read> = {
  option: (get, column) => ofOptions(get("").slice(0, 1), column),
  choices: (get, column) => ofOptions(get(""), column),
  "yes-no": (get) =>
    ofEnds(get, { "": (text) => (/^(yes|no)$/.test(text) ? [{ operator: "=", value: text === "yes" }] : undefined) }),
  numbers: readNumbers,
  days: readDays,
  reference: (get) =>
    ofEnds(get, { "": (value) => (searchText(value) === value.trim() ? [{ operator: "=", value }] : undefined) }),
};

import type { LocaleSettings } from "../values/locale.js";
import { decimalMark } from "../values/show-number.js";

/** The marks of an export. Each defaults to what a spreadsheet expects in the table's locale. */
export interface CsvMarks {
  decimalMark?: "." | "," | undefined;
  /** What stands between fields. */
  delimiter?: "," | ";" | "\t" | undefined;
}

// Where LibreOffice reads numbers by another mark than `Intl` writes them with.
const READS_POINT = /^(ar-.*|af-NA|es-EC|fr-CH|hy-AM|ka-GE|lo-LA|sc-IT)$/;
const READS_COMMA = /^(km-KH|(mg|plt)-MG|(nso|st|tn|xh|zu)-ZA)$/;

function spreadsheetMark(settings: LocaleSettings): string {
  const { language, region } = new Intl.Locale(settings.locale ?? "en-US").maximize();
  const name = `${language}-${region}`;
  if (READS_POINT.test(name)) return ".";
  return READS_COMMA.test(name) || decimalMark(settings) === "," ? "," : ".";
}

function checkMark(name: string, given: unknown, allowed: string[]): void {
  if (given === undefined || allowed.includes(given as string)) return;
  const list = allowed.map((mark) => JSON.stringify(mark)).join(" or ");
  throw new TypeError(`The ${name} of csvResponse() must be ${list}, and not ${JSON.stringify(given)}.`);
}

export function csvMarks(settings: LocaleSettings, given: CsvMarks): { decimalMark: string; delimiter: string } {
  checkMark("decimalMark", given.decimalMark, [".", ","]);
  checkMark("delimiter", given.delimiter, [",", ";", "\t"]);
  const mark = given.decimalMark ?? spreadsheetMark(settings);
  // Where people write decimals with a comma, Excel expects a semicolon between fields.
  const hasComma = mark === "," || decimalMark(settings) === ",";
  return { decimalMark: mark, delimiter: given.delimiter ?? (hasComma ? ";" : ",") };
}

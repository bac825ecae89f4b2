import type { Dynamic } from "../../core/index.js";
import { Words } from "../index.js";

const ENGLISH = {
  actions: "Actions",
  all: "All",
  ambiguousDate: "This could be read as two dates. Write it like {example}.",
  ambiguousNumber: "This could be read as two numbers. Write {whole} or {fraction}.",
  apply: "Apply",
  ascending: "{column}, ascending",
  cancel: "Cancel",
  chooseOption: "Choose…",
  clearFilters: "Clear filters",
  completed: "Completed",
  confirm: "Confirm",
  descending: "{column}, descending",
  endsBeforeStart: "The end is before the start.",
  exportCsv: "Export",
  fixErrors: "Please check the form",
  from: "From",
  lastPage: "Go to the last page",
  no: "No",
  noData: "No data",
  noMatches: "Nothing matches",
  noRows: "Nothing here yet",
  notADate: "Enter a date like {example}.",
  notANumber: "Enter a number.",
  notAnOption: "Choose one of the options.",
  pagesOf: "Pages of {table}",
  perPage: "{count} per page",
  required: "This is required.",
  search: "Search",
  selectAllMatching: "All {total} matching",
  selected: "{count} selected",
  selectPage: "Select all on this page",
  selectRow: "Select {name}",
  showing: "{first}–{last} of {total}",
  sidebar: "Sidebar",
  skipToContent: "Skip to content",
  sortBy: "Sort by",
  to: "To",
  tooManyDigits: "This number has too many digits.",
  total: "Total",
  trendDown: "Down",
  trendFlat: "Unchanged",
  trendUp: "Up",
  yes: "Yes",
};

type DashboardWords = typeof ENGLISH;

declare module "../words.js" {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it adds the dashboard's words to the kit's
  interface KitWords extends DashboardWords {}
}

/** One of the dashboard's words, in the language of the render, with the values put in for the names in braces. */
export function say(name: keyof DashboardWords, values: Record<string, string | number> = {}): Dynamic<string> {
  return (scope) =>
    (scope.get(Words)[name] ?? ENGLISH[name]).replace(/\{(\w+)\}/g, (found, key: string) =>
      String(values[key] ?? found),
    );
}

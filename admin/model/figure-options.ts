// What an app says of its figures, and what its own pages get.
import type { SelectQueryBuilder } from "kysely";
import type { Content } from "../../core/index.js";

export type ColumnOf<Table> = keyof Table & string;
export type Scalar = string | number | bigint | boolean | Date | null;

/** The values that a record must have. A list is any of them. */
export type Values<Table> = { readonly [Column in ColumnOf<Table>]?: Scalar | readonly Scalar[] };

/** A count of a resource's records, unless it has `sum` or `average`. Each option names fields of that resource. */
export interface FigureOptions<Table> {
  /** Default: from its name. */
  label?: string;
  sum?: ColumnOf<Table>;
  average?: ColumnOf<Table>;
  where?: Values<Table>;
  /** A day or a time, which must be in the period. A single figure then has a trend. */
  over?: ColumnOf<Table>;
  /** Makes it a chart: by time for a day or a time, and else by the field's values. */
  by?: ColumnOf<Table>;
  /** Shows this many of the newest records, in place of a number. */
  latest?: number;
  /** A reference. The figure is then a column in the list of what that refers to, and is not on the overview. */
  per?: ColumnOf<Table>;
  /** With `per`: the column is in the list's totals row. */
  total?: boolean;
  /** Which way of its trend is good news. Default: `"up"`. */
  good?: "up" | "down";
}

/** A figure's numbers, as decimal text. An average of nothing is `null`. */
export interface FigureResult {
  value: string | null;
  /** The same for the period before, if it has a period. */
  previous?: string | null;
  /** The list of the records that were counted. */
  href: string;
  /** Its days, months or years by their first days, or the largest values of its `by`. */
  parts: { label: string; value: string | null; href: string }[];
}

/** What one of the app's own pages gets. A figure is named after its resource, as in `"orders.revenue"`. */
export interface PageContext<Database, User> {
  user: User;
  request: Request;
  /** These figures as the overview shows them, or with no names all of the overview's. */
  figures: (...names: string[]) => Promise<Content>;
  /** One figure's numbers, in the period of the request. Nothing if the user may not see it. */
  figure: (name: string) => Promise<FigureResult | undefined>;
  /** The picker of the period. */
  periodPicker: () => Promise<Content>;
  /** Starts a query of the records that are within the user's reach. Fields that are hidden from the user are null. */
  selectFrom: <Name extends keyof Database & string>(resource: Name) => SelectQueryBuilder<Database, Name, object>;
}

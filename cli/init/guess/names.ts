// What the names of tables and columns say. The rules are those of English, and leave other names alone.
import { labelOf } from "../../../admin/database/index.js";

/** `OrderLines`, `order_lines` and `order-lines` all become "order lines". */
export const wordsOf = (name: string) => labelOf(name).toLowerCase().replace(/-/g, " ");

export function singularOf(text: string): string {
  if (/(ss|us|is|news|series|species|\b\w?\ws)$/i.test(text)) return text;
  if (/(movie|cookie)s$/i.test(text)) return text.slice(0, -1);
  return text
    .replace(/\b([Pp])eople$/, "$1erson")
    .replace(/ies$/, "y")
    .replace(/(?<=ss|x|sh|[tnr]ch|[sS]tatus|[bB]us)es$|(?<=[a-z])s$/, "");
}

const UNCOUNTED =
  /\b(staff|media|data|metadata|meta|info|information|inventory|stock|feedback|history|activity|audit|equipment|content|config|mail|people|children|men|women)$/i;

/** It leaves what looks like a plural already, or like no English noun. */
export function pluralOf(text: string): string {
  if (singularOf(text) !== text || UNCOUNTED.test(text) || !/\b[A-Za-z][a-z]{2,}(?<!ed|[^su]s)$/.test(text))
    return text;
  if (/\b(person|child)$/i.test(text)) return text.replace(/erson$/, "eople").replace(/hild$/, "hildren");
  return text.replace(/(?<=[^aeiou])y$/, "ie").replace(/(?<=s|x|sh|ch)$/, "e") + "s";
}

/** What a table holds one of, as in "order line". */
export const thingOf = (name: string) => singularOf(wordsOf(name).replace(/^(tbl|tb|t|vw|v) /, ""));

/** Labels for these tables, without a prefix such as `tbl_`, or one that they all have, such as `wp_`. */
export function tableLabels(names: readonly string[]): string[] {
  const [prefix = ""] = /^[a-z]{1,4}_(?=\p{L})/iu.exec(names[0] ?? "") ?? [];
  const isShared = names.length > 2 && names.every((name) => name.startsWith(prefix) && name !== prefix);
  const bare = names.map((name) =>
    labelOf(name.slice(isShared ? prefix.length : 0).replace(/^tbl(_(?=.)|(?=[A-Z]))/, "")),
  );
  return bare.map((label, at) =>
    bare.indexOf(label) === bare.lastIndexOf(label) ? label : labelOf(names[at] as string),
  );
}

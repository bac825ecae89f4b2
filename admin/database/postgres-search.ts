// How PostgreSQL finds a word in a text.
import { sql } from "kysely";
import type { Sql } from "./dialect.js";
import { casesOf, foldText, LIGATURES, likePattern, MARK_RANGES, ODD_LETTERS, regexOf } from "./folding.js";

const escaped = (code: number) => `\\u${code.toString(16).padStart(4, "0")}`;
const ANY_MARK = `[${MARK_RANGES.map((range) => range.map(escaped).join("-")).join("")}]`;

/**
 * A text with no accents, and its ASCII in small letters. It needs no extension, and is the same in every locale.
 * Apps have indexes on this very expression, so it must never change. ASCII takes the short way, for the sake of scans.
 */
export function foldedSql(text: Sql): Sql {
  const own = sql`(${text}) collate "C"`;
  const bare = sql`regexp_replace(normalize(${own}, NFD), ${sql.lit(ANY_MARK)}, '', 'g')`;
  const plain = Object.entries(LIGATURES).reduce(
    (inner, [ligature, letters]) => sql`replace(${inner}, ${sql.lit(ligature)}, ${sql.lit(letters)})`,
    sql`translate(${bare}, ${sql.lit(ODD_LETTERS.from)}, ${sql.lit(ODD_LETTERS.to)})`,
  );
  return sql`lower(case when octet_length(${own}) = length(${own}) then ${own} else ${plain} end)`;
}

const isAscii = (word: string) => /^[ -~]*$/.test(word);

/** A trigram index serves both operators. The collation is the one that such an index has, unless it names another. */
export function contains(text: Sql, word: string): Sql {
  const [own, folded] = [sql`${foldedSql(text)} collate "default"`, foldText(word).normalize("NFD")];
  return isAscii(folded)
    ? sql`${own} like ${likePattern(folded)} escape '!'`
    : sql`${own} ~ ${regexOf(casesOf(folded))}`;
}

/** For a server that has no `normalize`. In the C locale, `ilike` knows the cases of ASCII alone. */
export function containsInAnyCase(text: Sql, word: string): Sql {
  const own = sql`(${text}) collate "default"`;
  const letters = casesOf(word.toLowerCase());
  return isAscii(word) ? sql`${own} ilike ${likePattern(word)} escape '!'` : sql`${own} ~ ${regexOf(letters)}`;
}

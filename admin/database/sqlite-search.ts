// How SQLite finds a word in a text. It knows the cases of ASCII alone, and nothing of accents.
import { sql } from "kysely";
import type { Sql } from "./dialect.js";
import { ANY_MARK, foldText, ligaturesFor, MARK_RANGES, spellingsOf } from "./folding.js";

const nextMark = sql.raw(
  `case mark ${MARK_RANGES.map(([, last], at) => `when ${last} then ${MARK_RANGES[at + 1]?.[0] ?? 0}`).join(" ")} else mark + 1 end`,
);

/** Takes the marks out one by one. Few texts have any that are apart from their letters, and only those pay for it. */
function withoutMarks(text: Sql): Sql {
  return sql`iif(${text} glob ${`*${ANY_MARK}*`}, (
    with recursive bk_unmarked(rest, mark) as (
      select ${text}, ${sql.lit(MARK_RANGES[0][0])}
      union all select replace(rest, char(mark), ''), ${nextMark} from bk_unmarked where mark > 0
    ) select rest from bk_unmarked where mark = 0
  ), ${text})`;
}

function globOf(letters: readonly string[][]): string {
  const needsBrackets = (characters: string[]) => characters.length > 1 || /[*?[]/.test(characters.join(""));
  return `*${letters.map((characters) => (needsBrackets(characters) ? `[${characters.join("")}]` : characters[0])).join("")}*`;
}

/** ASCII takes the short way, which is several times as fast. */
export function contains(text: Sql, word: string): Sql {
  const [own, folded] = [sql`(${text})`, foldText(word)];
  const plain = ligaturesFor(word).reduce(
    (inner, [ligature, letters]) => sql`replace(${inner}, ${sql.lit(ligature)}, ${sql.lit(letters)})`,
    withoutMarks(own),
  );
  return sql`(${own} is not null and iif(length(cast(${own} as blob)) = length(${own}),
    instr(lower(${own}), ${folded}) > 0, ${plain} glob ${globOf(spellingsOf(folded))}))`;
}

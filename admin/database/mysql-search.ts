// How MySQL finds a word in a text. Its collations differ in what they ignore, and between servers, so none is used.
import { sql } from "kysely";
import type { Sql } from "./dialect.js";
import { ANY_MARK, foldText, ligaturesFor, likePattern, regexOf, spellingsOf } from "./folding.js";

const exact = (text: Sql | string) => sql`convert(${text} using utf8mb4) collate utf8mb4_bin`;

/** ASCII takes the short way, which is several times as fast. */
export function contains(text: Sql, word: string): Sql {
  const [own, folded] = [exact(text), foldText(word)];
  const plain = ligaturesFor(word).reduce(
    (inner, [ligature, letters]) => sql`replace(${inner}, ${exact(ligature)}, ${exact(letters)})`,
    sql`regexp_replace(${own}, ${exact(ANY_MARK)}, '')`,
  );
  return sql`((${text}) is not null and if(length(${own}) > char_length(${own}), ${plain} regexp ${exact(regexOf(spellingsOf(folded)) || "^")},
    lower(${own}) like ${exact(likePattern(folded))} escape '!'))`;
}

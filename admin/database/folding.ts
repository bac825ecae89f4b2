/*
 * A search knows no case, no accents and one kind of apostrophe. A word is folded here, and each database is then
 * asked for it in its own way. PostgreSQL's indexes hold what these tables make of a text, so a change to one of them
 * would put every such index out of use.
 */

/** The accents of Latin, Greek and Cyrillic letters, and the vowel points of Hebrew and Arabic. */
export const MARK_RANGES = [
  [0x300, 0x36f],
  [0x591, 0x5bd],
  [0x64b, 0x65f],
] as const;

/** Letters that Unicode does not split into a plain letter and a mark, and what is typed for an apostrophe. */
export const ODD_LETTERS = { from: "ØøŁłĐđÐðĦħıςẞÆŒÞ’‘ʼʻ´′", to: "oollddddhhiσßæœþ''''''" };

export const LIGATURES: Record<string, string> = { ß: "ss", æ: "ae", œ: "oe", þ: "th" };

/** Any mark, as a class of a regular expression or of SQLite's `glob`. */
export const ANY_MARK = `[${MARK_RANGES.map((range) => range.map((code) => String.fromCharCode(code)).join("-")).join("")}]`;

const MARKS = new RegExp(ANY_MARK, "g");

function foldCharacter(character: string): string {
  const bare = character.normalize("NFD").replace(MARKS, "");
  // What still has several parts, such as a Korean syllable, has no accent to lose.
  if ([...bare].length > 1) return character;
  const plain = (bare && ODD_LETTERS.to[ODD_LETTERS.from.indexOf(bare)]) || bare.toLowerCase();
  return LIGATURES[plain] ?? plain;
}

/** "Łódź" becomes "lodz". */
export const foldText = (text: string) => Array.from(text, foldCharacter).join("");

let spellings: Map<string, string[]> | undefined;

/** It takes some milliseconds, so it waits for the first search. */
function allSpellings(): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (let code = 0x41; code <= 0xffff; code++) {
    const character = String.fromCharCode(code);
    const plain = foldCharacter(character);
    if (plain !== character) found.set(plain, [...(found.get(plain) ?? []), character]);
  }
  return found;
}

const inBothCases = (letter: string) => [letter, letter.toUpperCase()].filter((form) => [...form].length === 1);

/** For each letter of a folded word, itself and its capital. */
export function casesOf(folded: string): string[][] {
  return Array.from(folded, (letter) => [...new Set(inBothCases(letter))]);
}

/** For each letter of a folded word, every character that is folded to it. */
export function spellingsOf(folded: string): string[][] {
  const all = (spellings ??= allSpellings());
  return Array.from(folded, (letter) => [...new Set([...inBothCases(letter), ...(all.get(letter) ?? [])])]);
}

/** The ligatures that a text must have spelt out for this word to be found in it, each with its letters. */
export function ligaturesFor(word: string): [ligature: string, letters: string][] {
  const folded = foldText(word);
  const overlaps = (letters: string) =>
    folded.includes(letters) || folded.startsWith(letters.charAt(1)) || folded.endsWith(letters.charAt(0));
  const candidates = [...new Set(`ßẞæÆœŒþÞ${word}`)].map((one): [string, string] => [one, foldCharacter(one)]);
  return candidates.filter(([, letters]) => Object.values(LIGATURES).includes(letters) && overlaps(letters));
}

/** A regular expression for a row of letters, each of which is one of some characters. */
export function regexOf(letters: readonly string[][]): string {
  const escaped = (characters: string[]) => characters.join("").replace(/[!-/:-@[-`{-~]/g, "\\$&");
  return letters
    .map((characters) => (characters.length > 1 ? `[${escaped(characters)}]` : escaped(characters)))
    .join("");
}

/** A pattern for `like … escape '!'`. */
export function likePattern(word: string): string {
  return `%${word.replace(/[!%_]/g, "!$&")}%`;
}

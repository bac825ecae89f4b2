/** Letters that Unicode does not split into a plain letter and a mark. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  þ: "th",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  ħ: "h",
  ı: "i",
  ς: "σ",
  "’": "'",
};

/** Text as it is searched: without case, accents or strokes, so that "lodz" finds "Łódź". */
export function folded(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^\0-~]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
}

/** The best matches first: the very text, the same but for case and accents, its start, a word's start, the rest. */
export function ranked<Entry extends { label: string }>(entries: readonly Entry[], typed: string): Entry[] {
  const text = folded(typed.trim());
  if (text === "") return [...entries];
  const rank = ({ label }: Entry) => {
    const own = folded(label);
    return [label === typed.trim(), own === text, own.startsWith(text), own.includes(` ${text}`), true].indexOf(true);
  };
  return entries
    .map((entry) => [rank(entry), entry] as const)
    .sort(([first], [second]) => first - second)
    .map(([, entry]) => entry);
}

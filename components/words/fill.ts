/** A number that chooses a plural form, with the text that stands for it. */
export interface Count {
  count: number;
  text: string;
}

/** What goes in place of the names in braces. */
export type Fillings = Record<string, string | number | Count>;

const PLACE = /\{(\w+)(?:, *plural,((?:\s*=?\w+ *\{[^{}]*\})+)\s*)?\}/g;

let last: [language: string, rules: Intl.PluralRules] | undefined;

/** Making the rules takes far longer than asking them. */
function rulesOf(language: string): Intl.PluralRules {
  if (last?.[0] !== language) last = [language, new Intl.PluralRules(language)];
  return last[1];
}

/**
 * Puts values in for the names in braces. `{count, plural, one {# row} other {# rows}}` takes the form that the
 * language has for that number, or one for that very number, such as `=0`.
 */
export function fill(pattern: string, values: Fillings, language = "en"): string {
  if (!pattern.includes("{")) return pattern;
  return pattern.replace(PLACE, (found, name: string, forms: string | undefined) => {
    const value = Object.hasOwn(values, name) ? values[name] : undefined;
    if (value === undefined) return found;
    const { count, text } = typeof value === "object" ? value : { count: Number(value), text: String(value) };
    if (forms === undefined) return text;
    const form = (key: string) => new RegExp(`(?:^|[\\s}])${key} *\\{([^}]*)`).exec(forms)?.[1];
    const chosen = form(`=${count}`) ?? form(rulesOf(language).select(count)) ?? form("other") ?? "#";
    return chosen.replaceAll("#", () => text);
  });
}

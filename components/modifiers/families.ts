const SCREEN = "(?<screen>-(mobile|tablet|touch|desktop|widescreen|fullhd)(-only)?)?$";

/** Classes that match the same pattern, for the same screens, exclude each other. The first pattern that fits counts. */
const FAMILIES = [
  "^is-(white|black|text|ghost|primary|link|info|success|warning|danger)$",
  // Beside a colour these are variants of it, so they replace only each other.
  "^is-(light|dark)$",
  "^is-(small|normal|medium|large)$",
  `^is-(\\d+|narrow|full|half|\\w+-(third|quarter|fifth)s?)${SCREEN}`,
  `^is-offset-.+?${SCREEN}`,
  `^has-text-(centered|justified|left|right)${SCREEN}`,
  "^has-text-weight-",
  "^has-text-",
  "^has-background-",
];

/** A key that is equal for classes of which an element should have only one, such as two colours. */
export function familyOf(name: string): string {
  for (const pattern of FAMILIES) {
    const found = new RegExp(pattern).exec(name);
    if (found) return pattern + (found.groups?.screen ?? "");
  }
  // Names that differ only in an amount: `mt-2` and `mt-auto`, `is-size-3` and `is-size-5`.
  return name.replace(/[\d.]+|(?<=^m\w?-)auto/g, "#");
}

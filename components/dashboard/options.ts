/** One thing to choose. */
export interface Option {
  value: string | number;
  label: string;
}

/** Things to choose from: values that are their own labels, options, or a map from values to labels. */
export type Options = readonly (string | number | Option)[] | Readonly<Record<string, string>>;

export function listOptions(options: Options): Option[] {
  if (!Array.isArray(options))
    return Object.entries(options as Record<string, string>).map(([value, label]) => ({ value, label }));
  return (options as (string | number | Option)[]).map((entry) =>
    typeof entry === "object" ? entry : { value: entry, label: `${entry}` },
  );
}

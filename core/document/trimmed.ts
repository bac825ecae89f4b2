import type { Usage } from "./usage.js";

/** What `trimAssets` gives, for `LocalAssets`. It can be kept as JSON. */
export interface TrimmedAssets {
  /** @internal By the path of each full stylesheet: that of the trimmed one, and the names that it lacks, between spaces. */
  readonly sheets: Readonly<Record<string, { readonly path: string; readonly lacks: string } | undefined>>;
  /** The path of the script that fetches a full stylesheet if the page comes to need it. */
  readonly script: string;
  /** @internal The trimmed files, by their paths. What 0.2.0 wrote has none. */
  readonly files?: Readonly<Record<string, string>>;
}

/** The trimmed assets that pages may point to, so that the server can serve them. The key is `script`, which has a hash of all. */
export const trimmedInUse = /* @__PURE__ */ new Map<string, TrimmedAssets>();

interface Lack {
  names: Set<string>;
  reported: Set<string>;
}

const lacks = /* @__PURE__ */ new WeakMap<object, Lack>();

/** Whether warnings for the programmer are wanted. */
export function isDevelopment(): boolean {
  const { process } = globalThis as { process?: { env?: Record<string, string | undefined> } };
  return process?.env?.NODE_ENV !== "production";
}

/** The path of a trimmed stylesheet that will do for this page. Nothing if it needs the full one. */
export function trimmedPath(trimmed: TrimmedAssets, full: string, usage: Usage | undefined): string | undefined {
  const sheet = trimmed.sheets[full];
  if (!sheet) return undefined;
  if (!lacks.has(sheet)) lacks.set(sheet, { names: new Set(sheet.lacks.split(" ")), reported: new Set() });
  const { names, reported } = lacks.get(sheet) as Lack;
  const missing = [...(usage?.names ?? [])].filter((name) => name !== "" && names.has(name));
  for (const name of isDevelopment() ? missing.filter((name) => !reported.has(name)) : []) {
    reported.add(name);
    console.warn(`"${name}" was trimmed away, so pages with it get the full stylesheet. Add it to \`keep\`.`);
  }
  return missing.length === 0 ? sheet.path : undefined;
}

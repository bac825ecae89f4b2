/** What a notification says, whether it is shown by a page or pushed by a server. */
export interface Notice {
  title: string;
  body?: string;
  /** What a click opens. It must be on the app's own origin. */
  path?: string;
}

/** The address of a path, unless it leads off the origin of `base`. */
export function sameOrigin(path: unknown, base: string): string | undefined {
  if (typeof path !== "string" || !URL.canParse(path, base)) return undefined;
  const url = new URL(path, base);
  // The protocol too, since a `blob:` address has the origin of its maker.
  return url.origin === new URL(base).origin && url.protocol === new URL(base).protocol ? url.href : undefined;
}

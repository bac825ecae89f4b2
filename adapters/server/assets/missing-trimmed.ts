import { trimmedInUse } from "../../../core/internal.js";

const TRIMMED_FILE = /\/bulmakit\/(bulma|icons|watcher)\.[0-9a-f]{10}\.(css|js)$/;

const reported = /* @__PURE__ */ new Set<string>();

function causeOf(address: string): string | undefined {
  const inUse = [...trimmedInUse.values()];
  if (inUse.length === 0)
    return (
      "nothing in this process has given trimmed assets to LocalAssets(). If the app has a trimmed.json, " +
      "call LocalAssets() with it at the top of a module, and import that module beside serveAssets."
    );
  const paths = inUse.flatMap(({ sheets, script }) => [script, ...Object.values(sheets).map((sheet) => sheet?.path)]);
  // Any other is from a page of an earlier deployment, which is no mistake.
  if (!paths.some((path) => address.endsWith(`/${path}`))) return undefined;
  return (
    "this trimmed.json is from bulmakit 0.2.0, and does not hold the files. " +
    "Run `bulmakit trim` again, or serve its folder as static files."
  );
}

/** Says why a trimmed file is not here, once for each cause, since the page that asked for it still looks right. */
export function reportMissingTrimmed(address: string): void {
  const cause = TRIMMED_FILE.test(address) ? causeOf(address) : undefined;
  if (cause === undefined || reported.has(cause)) return;
  reported.add(cause);
  console.error(`serveAssets was asked for a trimmed file, and has only the full stylesheets: ${cause}`);
}

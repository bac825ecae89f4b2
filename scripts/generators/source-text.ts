import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

export function readPackageFile(name: string, file: string): string {
  return readFileSync(require.resolve(`${name}/${file}`), "utf8");
}

/** The source of a `PackageFile`, for the installed version. */
export function packageFile(name: string, file: string): string {
  const { version } = JSON.parse(readPackageFile(name, "package.json")) as { version: string };
  const integrity = `sha384-${createHash("sha384").update(readPackageFile(name, file)).digest("base64")}`;
  return JSON.stringify({ package: name, version, file, integrity });
}

/** The source of one string that holds the names, with spaces between them. */
export function words(names: Iterable<string>): string {
  return JSON.stringify([...new Set(names)].join(" "));
}

/** The source of a union of string literals. */
export function union(names: Iterable<string>): string {
  return [...new Set(names)].map((name) => JSON.stringify(name)).join(" | ") || "never";
}

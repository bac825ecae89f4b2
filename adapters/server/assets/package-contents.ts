// A bundled server has no node_modules to read. So the build runs this module, and ships its value in its place.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { localPath } from "../../../core/internal.js";
import { encodingOf } from "./encoding.js";
import { PACKAGE_FILES } from "./package-files.js";

const require = createRequire(import.meta.url);

/** Bulma's and Font Awesome's files, by their local paths: a stylesheet as text, and a font as Base64. */
export const PACKAGE_CONTENTS: Readonly<Record<string, string>> = Object.fromEntries(
  PACKAGE_FILES.map((source) => [
    localPath(source),
    readFileSync(require.resolve(`${source.package}/${source.file}`), encodingOf(source.file)),
  ]),
);

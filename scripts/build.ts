/*
 * Writes `dist`. The compiler mirrors the source, a file for each module: bundlers take those, since whole files are
 * what they drop best. Node pays for each file that it loads, so `dist/node` has the same code in a few.
 */
import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { basename, dirname, isAbsolute, relative, resolve } from "node:path";
import { build } from "rolldown";
import { emptyDevelopmentChecks } from "./bundling/empty-checks.js";
import { inlineDotenv } from "./bundling/inline-dotenv.js";
import { PACKAGE_CONTENTS_FILE, packageContentsModule } from "./bundling/package-contents.js";
import { ENTRY_POINTS, inProject } from "./entry-points.js";

/** The files that entry points share, and what goes into each. So there is one copy of each class. */
const SHARED = {
  core: /^core\//,
  assets: /^components\/(assets\/(?!dashboard|own|behaviour|extras)|document\/(page-assets|htmx-script))/,
  components: /^(icons\/|components\/(?!dashboard\/|assets\/(dashboard|own)))/,
};

const inDist = (id: string) => relative(inProject("dist"), id).replaceAll("\\", "/");

/** The converter imports entry points whole. Bundled, that would cost every user two more files and three big objects. */
function resolveId(id: string, importer = "") {
  const entry = ENTRY_POINTS.find(({ built }) => inProject(built) === resolve(dirname(importer), id));
  return entry && inDist(importer).startsWith("adapters/markup/") ? { id: entry.name, external: true } : null;
}

/** Node's files use the same copies of Bulma and Font Awesome, so that the package has them once. */
function sharePackageContents(id: string, importer = "") {
  const path = resolve(dirname(importer), id);
  return inDist(path) === PACKAGE_CONTENTS_FILE
    ? { id: `../../${PACKAGE_CONTENTS_FILE}`, external: "absolute" as const }
    : null;
}

rmSync(inProject("dist"), { recursive: true, force: true });
const tsc = [inProject("node_modules/typescript/bin/tsc"), "--project", inProject("tsconfig.build.json")];
execFileSync(process.execPath, tsc, { stdio: "inherit" });
writeFileSync(inProject(`dist/${PACKAGE_CONTENTS_FILE}`), packageContentsModule());
await inlineDotenv();

const entries = ENTRY_POINTS.flatMap(({ built, node }) => (node ? [[basename(node, ".js"), inProject(built)]] : []));
const groups = Object.entries(SHARED).map(([name, paths]) => ({ name, test: (id: string) => paths.test(inDist(id)) }));
await build({
  input: Object.fromEntries(entries) as Record<string, string>,
  platform: "neutral",
  external: (id) => !id.startsWith(".") && !isAbsolute(id),
  plugins: [
    { name: "entry-points", resolveId },
    { name: "package-contents", resolveId: sharePackageContents },
  ],
  preserveEntrySignatures: "strict",
  // Names and comments stay, so that a stack trace reads as the source does.
  output: {
    dir: inProject("dist/node"),
    chunkFileNames: "shared/[name].js",
    minifyInternalExports: false,
    codeSplitting: { groups },
  },
});
emptyDevelopmentChecks();

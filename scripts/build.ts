/*
 * Writes `dist`. The compiler mirrors the source, a file for each module: bundlers take those, since whole files are
 * what they drop best. Node pays for each file that it loads, so `dist/node` has the same code in a few.
 */
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { basename, isAbsolute, relative } from "node:path";
import { build } from "rolldown";
import { ENTRY_POINTS, inProject } from "./entry-points.js";

/** The files that entry points share, and what goes into each. So there is one copy of each class. */
const SHARED = {
  core: /^core\//,
  components: /^(icons\/|components\/(?!dashboard\/|assets\/(dashboard|own)))/,
};

const inDist = (id: string) => relative(inProject("dist"), id).replaceAll("\\", "/");

rmSync(inProject("dist"), { recursive: true, force: true });
const tsc = [inProject("node_modules/typescript/bin/tsc"), "--project", inProject("tsconfig.build.json")];
execFileSync(process.execPath, tsc, { stdio: "inherit" });

const entries = ENTRY_POINTS.flatMap(({ built, node }) => (node ? [[basename(node, ".js"), inProject(built)]] : []));
const groups = Object.entries(SHARED).map(([name, paths]) => ({ name, test: (id: string) => paths.test(inDist(id)) }));
await build({
  input: Object.fromEntries(entries) as Record<string, string>,
  platform: "neutral",
  external: (id) => !id.startsWith(".") && !isAbsolute(id),
  preserveEntrySignatures: "strict",
  // Names and comments stay, so that a stack trace reads as the source does.
  output: {
    dir: inProject("dist/node"),
    chunkFileNames: "shared/[name].js",
    minifyInternalExports: false,
    codeSplitting: { groups },
  },
});

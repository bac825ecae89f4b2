import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "./run.js";

/** Packs the package once for a run, and installs it in an empty app. Tests `inject` the `tarball` and `packedApp`. */
export async function setup(project) {
  const scratch = mkdtempSync(join(tmpdir(), "bulmakit-"));
  const app = join(scratch, "app");
  const printed = await run(".", "npm", "pack", "--pack-destination", scratch, "--silent");
  const tarball = join(scratch, printed.split("\n").at(-1));
  mkdirSync(app);
  writeFileSync(join(app, "package.json"), '{ "type": "module" }');
  await run(app, "npm", "install", "--prefer-offline", "--no-audit", tarball);
  project.provide("tarball", tarball);
  project.provide("packedApp", app);
  return () => rmSync(scratch, { recursive: true, force: true });
}

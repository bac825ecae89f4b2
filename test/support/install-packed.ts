import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { run } from "./run.js";

/**
 * Packs the package once for a run. Tests `inject` the `tarball`, the `packedApp` that has installed it and nothing
 * else, or the `equippedApp`, which also finds this project's other packages.
 */
export async function setup(project) {
  const scratch = mkdtempSync(join(tmpdir(), "bulmakit-"));
  const app = join(scratch, "app");
  const printed = await run(".", "npm", "pack", "--pack-destination", scratch, "--silent");
  const tarball = join(scratch, printed.split("\n").at(-1));
  mkdirSync(app);
  writeFileSync(join(app, "package.json"), '{ "type": "module" }');
  await run(app, "npm", "install", "--prefer-offline", "--no-audit", tarball);

  const equipped = join(scratch, "equipped/app");
  cpSync(join(app, "node_modules/bulmakit"), join(equipped, "node_modules/bulmakit"), { recursive: true });
  cpSync(join(app, "package.json"), join(equipped, "package.json"));
  symlinkSync(resolve("node_modules"), join(equipped, "../node_modules"), "junction");

  project.provide("equippedApp", equipped);
  project.provide("tarball", tarball);
  project.provide("packedApp", app);
  return () => rmSync(scratch, { recursive: true, force: true });
}

import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, inject } from "vitest";
import { run } from "../../support/run.js";

const TOOLS = join(import.meta.dirname, "node_modules");

/** A new folder with no node_modules in or above it, which goes when the file's tests are done. Call it at the top. */
export function emptyFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "bulmakit-stack-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/**
 * Copies the app in the folder `name`, beside this file, to where it has the packed package and this folder's packages,
 * and none of the kit's optional peers. Gives its `folder`, and `npx` to run a command of those packages in it.
 */
export function appFolder(name) {
  const folder = join(emptyFolder(), name);
  const [installed, own] = [join(inject("packedApp"), "node_modules"), join(folder, "node_modules")];
  cpSync(join(import.meta.dirname, name), folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  symlinkSync(TOOLS, join(folder, "../node_modules"), "junction");
  mkdirSync(own);
  // The kit itself is copied, since Vite takes a linked package for the app's own source.
  for (const entry of readdirSync(installed)) {
    if (entry === "bulmakit") cpSync(join(installed, entry), join(own, entry), { recursive: true });
    else symlinkSync(join(installed, entry), join(own, entry), "junction");
  }
  const npx = (...command) => run(folder, "npx", "--no-install", ...command);
  return { folder, npx };
}

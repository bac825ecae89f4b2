import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, inject, onTestFinished } from "vitest";
import { run } from "./run.js";

/** A folder in which the packed file is installed, and nothing else. */
export async function installedFolder() {
  const folder = mkdtempSync(join(tmpdir(), "bulmakit-project-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  await run(folder, "npm", "init", "-y");
  await run(folder, "npm", "install", "--prefer-offline", "--no-audit", inject("tarball"));
  return folder;
}

export function init(cwd, ...parameters) {
  return new Promise((done) =>
    execFile("npx", ["--no-install", "bulmakit", "init", ...parameters], { cwd }, (error, stdout, stderr) =>
      done({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

/** Every file of the folder's own, and the names of its packages. */
export function contentsOf(folder, within = "") {
  const entries = readdirSync(join(folder, within), { withFileTypes: true }).flatMap((entry) => {
    const path = join(within, entry.name);
    if (entry.name === "node_modules") return [[path, readdirSync(join(folder, path)).join()]];
    return entry.isDirectory()
      ? Object.entries(contentsOf(folder, path))
      : [[path, readFileSync(join(folder, path), "latin1")]];
  });
  return Object.fromEntries(entries);
}

/** Runs `npm start` on a free port, and gives the address. */
export async function start(cwd, env) {
  const options = {
    cwd,
    env: { ...process.env, PORT: "0", ...env },
    detached: true,
    stdio: ["ignore", "pipe", "inherit"],
  };
  const child = spawn("npm", ["start", "--silent"], options);
  const [line] = await Promise.race([once(child.stdout, "data"), once(child, "exit")]);
  if (child.exitCode !== null) throw new Error("The project did not start.");
  onTestFinished(() => (process.kill(-child.pid), once(child, "exit")));
  return /http:\S+/.exec(line)[0];
}

export async function expectTypesToPass(folder) {
  expect(await run(folder, "npx", "--no-install", "tsc", "--noEmit")).toBe("");
}

export async function follow(page, selector) {
  await Promise.all([page.waitForEvent("load"), page.locator(selector).first().click()]);
}

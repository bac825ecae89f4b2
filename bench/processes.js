// The admin suites' servers, each in a process of its own.
import assert from "node:assert/strict";
import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { get } from "node:http";
import { fileURLToPath } from "node:url";

const inBench = (path) => fileURLToPath(new URL(path, import.meta.url));

const children = [];

export async function start(script, settings, options) {
  const child = fork(inBench(script), [JSON.stringify(settings)], { execArgv: [], ...options });
  children.push(child);
  const [port] = await Promise.race([once(child, "message"), once(child, "exit")]);
  assert.equal(child.exitCode, null, `${script} did not start.`);
  const open = (path) =>
    new Promise((resolve, reject) => get({ host: "127.0.0.1", port, path }, resolve).on("error", reject));
  async function text(path) {
    const response = await open(path);
    assert.equal(response.statusCode, 200);
    return Buffer.concat(await response.toArray()).toString();
  }
  return { open, text, state: async () => (child.send("state"), (await once(child, "message"))[0]) };
}

export function startAdminJs(settings) {
  if (!existsSync(inBench("adminjs/node_modules")))
    execFileSync("npm", ["ci", "--prefix", inBench("adminjs")], { stdio: "inherit" });
  // In production it would first bundle its pages' scripts, which its JSON does not need.
  return start("adminjs/server.js", settings, { env: { ...process.env, ADMIN_JS_SKIP_BUNDLE: "true" } });
}

export function stopAll() {
  return Promise.all(children.splice(0).map((child) => child.kill() && once(child, "exit")));
}

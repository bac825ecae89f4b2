import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { clientFor } from "../../adapters/server/stacks/client.js";
import { freePort } from "../../support/listen.js";

/**
 * Runs a server until the test ends. `commandFor(port)` gives the command, which also has `PORT` and `HOST`.
 * Gives its `origin`, a client to `ask` it, and its `errors()` so far. If it stops at start, this rejects with those.
 */
export async function startServer(cwd, commandFor) {
  const port = await freePort();
  const [command, ...parameters] = commandFor(port);
  const env = { PATH: process.env.PATH, HOST: "127.0.0.1", PORT: String(port), ASTRO_TELEMETRY_DISABLED: "1" };
  const child = spawn(command, parameters, { cwd, env, stdio: ["ignore", "ignore", "pipe"] });
  let [errors, isRunning] = ["", true];
  child.stderr.on("data", (chunk) => (errors += chunk));
  const closed = once(child, "close").finally(() => (isRunning = false));
  onTestFinished(() => (child.kill("SIGKILL"), closed));

  const origin = `http://127.0.0.1:${port}`;
  const ask = clientFor(origin);
  while ((await ask("/is-it-up")).status === undefined) {
    if (!isRunning) throw new Error(`The server did not start:\n${errors}`);
    await setTimeout(50);
  }
  return { origin, ask, errors: () => errors };
}

import { spawn } from "node:child_process";
import { once } from "node:events";

/** One of each kind. */
export const EXAMPLE_PAGES = [
  "/",
  "/orders",
  "/orders?q=zzz",
  "/orders/9000",
  "/orders/new",
  "/orders/9000/edit",
  "/orders/9000/delete",
  "/customers",
  "/customers/9",
  "/customers/9/edit",
  "/-/search?q=maple",
  "/quote",
  "/about",
  "/nowhere",
];

/** Starts the example as `npm start` does, on a free port. */
export async function startExample(env) {
  const child = spawn(process.execPath, ["--import", "tsx", "examples/admin/main.ts"], {
    env: { ...process.env, PORT: "0", DATABASE: "", ...env },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [line] = await Promise.race([once(child.stdout, "data"), once(child, "exit")]);
  if (child.exitCode !== null) throw new Error("The app did not start.");
  return { origin: /http:\S+/.exec(line)[0], stop: () => (child.kill(), once(child, "exit")) };
}

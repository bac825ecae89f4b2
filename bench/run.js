// Runs every suite, or those named, each in a process of its own.
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";

/** Each suite, with the flags that it needs. */
const SUITES = {
  page: [],
  apart: [],
  jsx: [],
  table: [],
  weight: ["--import", "tsx"],
  "in-place": ["--import", "tsx"],
  menu: [],
  rows: [],
  stream: ["--max-old-space-size=64"],
  live: ["--import", "tsx"],
  size: [],
  load: [],
  server: [],
  admin: ["--import", "tsx"],
  large: ["--import", "tsx"],
};

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES)) {
  if (!Object.hasOwn(SUITES, name))
    throw new Error(`There is no suite "${name}". There are: ${Object.keys(SUITES).join(", ")}.`);
  const file = fileURLToPath(new URL(`suites/${name}.js`, import.meta.url));
  const { status } = spawnSync(process.execPath, [...SUITES[name], file], {
    stdio: "inherit",
    env: { ...process.env, NODE_ENV: "production" },
  });
  if (status !== 0) process.exitCode = 1;
}

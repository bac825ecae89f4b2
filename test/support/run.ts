import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** Runs a command in a folder, and gives what it printed. If it fails, the error has that too. */
export async function run(cwd, command, ...parameters) {
  const { stdout } = await promisify(execFile)(command, parameters, { cwd, maxBuffer: 2 ** 26 }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout.trim();
}

#!/usr/bin/env node
import { createRequire } from "node:module";
import { parseArgs } from "node:util";
import { report, UsageError } from "./messages.js";

const HELP = `Usage: bulmakit convert [file] [--out file]

Turns a page or a fragment of HTML into a TypeScript module that builds it with bulmakit.
With no file, or with -, it reads standard input. Warnings go to standard error.

Options:
  -o, --out <file>  Write the module to this file, and not to standard output
  -h, --help        Show this text
  -v, --version     Show the version
`;

const OPTIONS = {
  out: { type: "string", short: "o" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

/** Each subcommand is a file with a `run`, which is loaded only when it is asked for. */
const COMMANDS = new Map([["convert", () => import("./convert.js")]]);

function readArguments() {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (cause) {
    throw new UsageError((cause as Error).message.replace(/\.?(\n|\. To specify)[^]*|\.?$/, "."), { cause });
  }
}

async function main(): Promise<unknown> {
  const { values, positionals } = readArguments();
  if (values.help) return process.stdout.write(HELP);
  if (values.version) {
    const { version } = createRequire(import.meta.url)("bulmakit/package.json") as { version: string };
    return process.stdout.write(`${version}\n`);
  }
  const [name, ...operands] = positionals;
  const load = COMMANDS.get(name ?? "");
  if (!load) throw new UsageError(name ? `There is no command "${name}".` : "Name a command.");
  return (await load()).run(operands, values);
}

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  report(`standard output: ${error.message}`);
  process.exitCode = 1;
});

main().catch((error: Error) => {
  report(error instanceof UsageError ? `${error.message} See bulmakit --help.` : error.message);
  process.exitCode = error instanceof UsageError ? 2 : 1;
});

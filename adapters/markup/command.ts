#!/usr/bin/env node
import { createReadStream, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { getSystemErrorMap, parseArgs } from "node:util";
import { MAX_BYTES, tooLarge } from "./convert/decode.js";
import { convert } from "./index.js";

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

class UsageError extends Error {}

function report(message: string): void {
  process.stderr.write(`bulmakit: ${message.replace(/[\p{Cc}]+/gu, " ")}\n`);
}

/** Runs a step that concerns a file, and names the file in its error. */
async function about<T>(name: string, step: () => T | Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (cause) {
    const { errno, message } = cause as NodeJS.ErrnoException;
    const system = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
    throw new Error(`${name}: ${system ? `${system.replace(/^./, (first) => first.toUpperCase())}.` : message}`, {
      cause,
    });
  }
}

/** Stops at the limit, so that an endless input fails too. */
async function readAll(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    if ((size += chunk.length) > MAX_BYTES) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function isSameFile(first: string, second: string): boolean {
  const [a, b] = [first, second].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return a !== undefined && a.isFile() && a.ino === b?.ino && a.dev === b.dev;
}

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
  const [command, file = "-", ...others] = positionals;
  const { out = "-" } = values;
  if (command !== "convert") throw new UsageError(command ? `There is no command "${command}".` : "Name a command.");
  if (others.length > 0) throw new UsageError("Convert one file at a time.");
  if (positionals.length === 1 && process.stdin.isTTY) throw new UsageError("Name a file, or pipe HTML in.");
  if (out === "") throw new UsageError("--out needs the name of a file.");
  if (file !== "-" && out !== "-" && isSameFile(file, out)) throw new UsageError("--out would overwrite the input.");

  const warnings: string[] = [];
  const code = await about(file === "-" ? "standard input" : file, async () => {
    const bytes = await readAll(file === "-" ? process.stdin : createReadStream(file));
    return convert(bytes, { onWarning: (message) => warnings.push(message) });
  });
  if (out === "-") process.stdout.write(code);
  else await about(out, () => writeFileSync(out, code));
  return warnings.forEach((message) => report(`warning: ${message}`));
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

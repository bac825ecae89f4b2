import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { promisify } from "node:util";
import { listen } from "./listen.js";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** Builds a project's Storybook into a folder, and serves that under `/site`, as most static hosts would. */
export async function serveBuiltStorybook(project, folder) {
  // Vitest's own variables would make Storybook build for tests.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_ENV|MODE|TEST)/.test(name)),
  );
  const command = ["--no-install", "storybook", "build", "--quiet", "--disable-telemetry", "--output-dir", folder];
  await promisify(execFile)("npx", command, { env, cwd: project });
  return listen(({ url }, response) => {
    const file = join(folder, decodeURIComponent(new URL(url, "http://127.0.0.1").pathname).replace(/^\/site/, ""));
    if (!extname(file) || !existsSync(file)) response.writeHead(url === "/favicon.ico" ? 204 : 404).end();
    else
      response
        .writeHead(200, { "content-type": TYPES[extname(file)] ?? "application/octet-stream" })
        .end(readFileSync(file));
  });
}

import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { it, onTestFinished } from "vitest";
import { expectWorkingInstall } from "../support/installed-app.js";
import { run } from "../support/run.js";

it("installs from a git URL, and works", { timeout: 600_000 }, async () => {
  const scratch = mkdtempSync(join(tmpdir(), "bulmakit-"));
  onTestFinished(() => rmSync(scratch, { recursive: true, force: true }));
  const [source, app] = [join(scratch, "source"), join(scratch, "app")];

  // A repository with the working tree's files, so that neither the last build nor the last commit is what is tested.
  const files = (await run(".", "git", "ls-files", "--cached", "--others", "--exclude-standard")).split("\n");
  for (const file of files.filter(existsSync)) cpSync(file, join(source, file));
  await run(source, "git", "init", "--quiet");
  await run(source, "git", "add", ".");
  await run(source, "git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-qm", "Test");

  mkdirSync(app);
  writeFileSync(join(app, "package.json"), "{}");
  await run(app, "npm", "install", "--prefer-offline", "--no-audit", `git+${pathToFileURL(source)}`);
  await expectWorkingInstall(app);
});

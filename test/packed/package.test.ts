import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, it } from "vitest";
import { expectWorkingInstall } from "../support/installed-app.js";
import { deadLinks } from "../support/manual.js";
import { run } from "../support/run.js";

const app = inject("packedApp");
const installed = join(app, "node_modules/bulmakit");
const evaluate = (code, ...flags) => run(app, "node", ...flags, "--input-type=module", "-e", code);

it("works once it is installed", () => expectWorkingInstall(app));

it("satisfies publint and attw", async () => {
  expect(await run(".", "npx", "publint", "--strict", inject("tarball"))).toContain("All good");
  // It exits with an error, and so fails the test, if it finds a problem.
  expect(await run(".", "npx", "attw", "--profile", "esm-only", inject("tarball"))).toContain("bundler: 🟢");
});

it("has under 1 MB of declarations", () => {
  const files = readdirSync(join(installed, "dist"), { recursive: true }).filter((path) => path.endsWith(".d.ts"));
  expect(files.reduce((sum, path) => sum + statSync(join(installed, "dist", path)).size, 0)).toBeLessThan(1e6);
});

it("brings its manual, with no dead link", () => {
  expect(deadLinks(installed)).toEqual([]);
});

it.each([
  ["Node", []],
  ["a bundler", ["--conditions=module"]],
])("gives %s one copy of each class, whichever entry point it comes from", async (_, flags) => {
  const code = `
    import { Box, Element, render } from "bulmakit";
    import { p } from "bulmakit/html";
    import { g } from "bulmakit/svg";
    import { Avatar } from "bulmakit/dashboard";
    import { html } from "bulmakit/markup";
    import { on } from "bulmakit/browser";
    import { toResponse } from "bulmakit/server";
    const page = Box(on("click", () => {}), html\`<b>\${p("a")}</b>\`);
    console.log([p(), g(), Avatar("A"), page].every((node) => node instanceof Element), await (await toResponse(page)).text());`;
  expect(await evaluate(code, ...flags)).toBe('true <div class="box"><b><p>a</p></b></div>');
});

it("has stack traces that name the layer and the function", async () => {
  const code = 'import { Box } from "bulmakit"; try { Box(new Date()) } catch (error) { console.log(error.stack) }';
  expect(await evaluate(code)).toMatch(/at flatten \(.*\/bulmakit\/dist\/node\/shared\/core\.js:\d{2,}:\d{1,2}\)/);
});

it("serves an admin where Kysely is installed, and names it where it is not", async () => {
  const code = `
    import { admin } from "bulmakit/admin";
    import { Kysely, SqliteDialect } from "kysely";
    import Database from "libsql";
    const database = new Database(":memory:");
    database.exec("create table notes (id integer primary key, body text); insert into notes values (1, 'Hello')");
    const db = new Kysely({ dialect: new SqliteDialect({ database }) });
    const app = await admin({ db, user: () => "me", resources: { notes: { fields: { body: {} } } } });
    console.log(await (await app(new Request("http://localhost/notes/1"))).text());`;
  expect(await run(inject("equippedApp"), "node", "--input-type=module", "-e", code)).toContain("<dd>Hello</dd>");
  const missing = 'await import("bulmakit/admin").catch(({ message }) => console.log(message))';
  expect(await evaluate(missing)).toContain("Cannot find package 'kysely'");
});

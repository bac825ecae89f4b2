import { appendFileSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import Database from "libsql";
import { expect, it } from "vitest";
import { axeViolations, useBrowser } from "../support/browser.js";
import { contentsOf, expectTypesToPass, follow, init, installedFolder, start } from "../support/init-project.js";

const { visit } = useBrowser();
const statusOf = (origin, headers) =>
  new Promise((done) => get(origin, { headers }, (reply) => done(reply.resume().statusCode)));

it("goes from an empty folder to an edited sample, and then adds what is new", { timeout: 400_000 }, async () => {
  const folder = await installedFolder();
  const at = (path) => join(folder, path);
  expect(await init(folder)).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringContaining("Wrote 5 tables"),
  });
  expect([
    readFileSync(at(".env"), "utf8"),
    readFileSync(at(".gitignore"), "utf8"),
    statSync(at(".env")).mode & 0o077,
  ]).toEqual(["DATABASE_URL=sample.db\n", ".env\nnode_modules\n", 0]);

  appendFileSync(at("admin/tables/orders.ts"), "// Mine.\n");
  rmSync(at("admin/tables/customers.ts"));
  const database = new Database(at("sample.db"));
  database.exec("create table suppliers (id integer primary key, name text)");
  database.close();
  const before = contentsOf(folder);
  expect((await init(folder)).stdout).toContain("Wrote 1 table ");
  expect(contentsOf(folder)).toEqual({
    ...before,
    "admin/tables/suppliers.ts": expect.stringContaining("declare module"),
  });
  await expectTypesToPass(folder);

  const origin = await start(folder);
  const page = await visit(origin, { expectedErrors: [/status of 404/] });
  expect([await page.locator(".bk-stat-label").allTextContents(), await page.textContent("h2")]).toEqual([
    ["Orders", "Products", "Tags"],
    "Orders by month",
  ]);
  expect(await page.locator(".menu a").allTextContents()).toContain("Suppliers");
  expect(await axeViolations(page)).toEqual([]);
  await follow(page, ".menu >> text=Products");
  await follow(page, "tbody [href*='/edit']");
  await page.getByLabel("Name").fill("Ünal & <Sons>");
  await follow(page, "text=Save");
  expect(await page.textContent("td[data-label=Name]")).toBe("Ünal & <Sons>");

  const list = await fetch(`${origin}/orders`);
  const sheets = (await list.text()).match(/(?<=assets\/)[^"]*(?=\.\w+\.css)/g);
  expect([list.headers.get("content-encoding"), sheets.sort()]).toEqual([
    "gzip",
    ["bulma", "dashboard", "icons", "kit", "palette"].map((name) => `bulmakit/${name}`),
  ]);

  const statuses = [{ host: "localhost" }, { host: "shop.example" }, { "x-forwarded-for": "192.0.2.1" }].map(
    (headers) => statusOf(origin, headers),
  );
  expect([new URL(origin).hostname, ...(await Promise.all(statuses))]).toEqual(["127.0.0.1", 200, 421, 421]);
  expect((await init(folder, "--sign-in")).stderr).toMatch(/^bulmakit: admin\/server.ts has no sign-in.*\n$/);
  expect((await init(folder, "other.db")).stderr).toMatch(/^bulmakit: .env has another DATABASE_URL.*\n$/);
});

it("names the cause in one line, and leaves the folder as it was", { timeout: 400_000 }, async () => {
  const folder = await installedFolder();
  const database = new Database(join(folder, "whole.db"));
  database.exec("create table a (b); create table c (d)");
  database.close();
  writeFileSync(join(folder, "damaged.db"), readFileSync(join(folder, "whole.db")).fill(255, 100));
  writeFileSync(join(folder, "dump.sql"), "create table a (b);");
  writeFileSync(join(folder, "empty.db"), "");
  mkdirSync(join(folder, "data"));
  const before = contentsOf(folder);
  for (const [line, status, message] of [
    ["gone.db", 1, "gone.db: No such file."],
    ["damaged.db", 1, "damaged.db: The file is damaged."],
    ["dump.sql", 1, "dump.sql: This is not a SQLite database."],
    ["empty.db", 1, "empty.db: The file is empty."],
    ["data", 1, "data: This is a folder"],
    ["shop:SECRET@127.0.0.1/shop", 1, "The database: No such file."],
    ["postgress://shop:SECRET@127.0.0.1/shop", 2, "Name a SQLite file, or an address"],
    ["whole.db --out x", 2, "init has no option --out."],
    ["whole.db --users-in-database", 2, "--users-in-database needs --sign-in."],
  ]) {
    const result = await init(folder, ...line.split(" "));
    expect.soft(result, line).toEqual({ status, stdout: "", stderr: expect.stringContaining(`bulmakit: ${message}`) });
    expect.soft(result.stderr).toMatch(/^(?!.*SECRET).*\n$/);
  }
  expect(contentsOf(folder)).toEqual(before);
});

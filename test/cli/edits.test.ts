import { expect, it } from "vitest";
import { tablesIn } from "../../cli/init/known-tables.js";
import { plannedFor } from "./planned.js";

function folderOf(files) {
  const sources = new Map([...files].filter(([path]) => /schema\.ts|tables\//.test(path)));
  return { hasSchema: true, sources, knownTables: new Set([...sources.values()].flatMap(tablesIn)) };
}

it("a second init has nothing to say of its own files, and then lists what a migration changed", async () => {
  const tables = [
    "create table pets (id integer primary key, name text, age int, seen datetime)",
    "insert into pets values (1, 'Rex', 3, 1588327200000)",
    "create table toys (id integer primary key)",
  ];
  const folder = folderOf((await plannedFor(tables)).files);
  expect((await plannedFor(tables, {}, folder)).notes).toEqual([]);
  const changes = ["alter table pets drop name", "alter table pets add fed datetime", "drop table toys"];
  expect((await plannedFor([...tables, ...changes], {}, folder)).notes.slice(1)).toEqual([
    "  admin/schema.ts:5  add the new column: fed: number | null;",
    '  admin/tables/pets.ts:6  add the new column: fed: { type: "instant", stored: "milliseconds" },',
    '  admin/schema.ts:7  remove "name": the column has gone',
    '  admin/tables/pets.ts:8  remove "name": the column has gone',
    '  admin/tables/pets.ts:12  remove "name": the column has gone',
    '  admin/tables/pets.ts:13  remove "name": the column has gone',
    '  admin/schema.ts:11  remove "toys": the table has gone',
    '  admin/tables/toys.ts:4  remove "toys": the table has gone',
  ]);
});

it("tells the owner of a project from 0.2.0 which lines to add", async () => {
  const resource = (name, lines) => `export default {\n  ${name}: {\n${lines.join("\n")}\n  },\n} satisfies Resources;`;
  const written = {
    "admin/schema.ts": `export interface Database {
      Post: { id: string; updatedAt: string };
      Tag: { id: number };
      _PostToTag: { A: string; B: number };
    }`,
    "admin/tables/post.ts": resource("Post", [
      "fields: {",
      "id: {},",
      "updatedAt: { locked: true },",
      "},",
      "can: { update: true, delete: true },",
    ]),
    "admin/tables/tag.ts": resource("Tag", ["fields: { id: {} },"]),
    "admin/tables/post-to-tag.ts": resource("_PostToTag", ["fields: { A: {}, B: {} },"]),
  };
  const { notes, tables } = await plannedFor(
    [
      "create table Post (id text primary key, updatedAt datetime not null)",
      "create table Tag (id integer primary key)",
      "create table _PostToTag (A text not null references Post, B int not null references Tag, unique (A, B))",
      "insert into Post values ('cjld2cjxh0000qzrmn831i7rn', 1588327200000)",
    ],
    {},
    folderOf(Object.entries(written)),
  );
  expect([tables, ...notes]).toEqual([
    0,
    "No file of yours is changed. Edit these lines, so that they agree with the database:",
    '  admin/tables/post.ts:4  in "id", set: onCreate: "cuid"',
    '  admin/tables/post.ts:5  in "updatedAt", set: type: "instant", stored: "milliseconds", onSave: "now"',
    "  admin/tables/post.ts:7  then records can be added too: can: true",
    "  admin/tables/post.ts:2  add: links: { _PostToTag: {} },",
    "  admin/tables/tag.ts:2  add: links: { _PostToTag: {} },",
    '  admin/tables/post-to-tag.ts:2  delete this file: "_PostToTag" only links two tables',
  ]);
});

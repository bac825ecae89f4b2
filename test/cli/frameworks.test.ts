// What init reads of each framework. `test/full/applications` has the frameworks' own clients judge the result.
import { check } from "prettier";
import { describe, expect, it } from "vitest";
import { plannedFor } from "./planned.js";

const ISO = { type: "instant", stored: "YYYY-MM-DDTHH:mm:ss.SSS+00:00" };

describe("Prisma", () => {
  const TABLES = [
    `create table posts (id text primary key, state text not null, ends_at datetime, meta jsonb, code text not null,
      ownerId text, createdAt datetime not null default current_timestamp, changed datetime not null)`,
    "create table Owner (id text primary key, name text)",
  ];
  const SCHEMA = `
    // model Owner { id String @id @default(uuid()) }
    model Post {
      id        String    @id @default( cuid(2) ) // was: @default(uuid())
      state     State
      endsAt    DateTime? @map(name: "ends_at")
      meta      Json?     @default("{ \\"a\\": \\"@updatedAt // }\\" }")
      code      String    @default(nanoid(8))
      owner     Owner?    @relation(fields: [ownerId], references: [id])
      ownerId   String?
      createdAt DateTime  @default(now())
      changed   DateTime  @updatedAt
      @@map("posts")
    }`;
  const MORE =
    'enum State {\n  DRAFT @map("draft")\n  LIVE\n}\nmodel Owner {\n  id String @id @default(uuid(7))\n  name String?\n  posts Post[]\n}';

  it.each([
    ["as it is", (text) => text],
    ["as Windows saves it", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
    ["in UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ])("reads a schema in several files, %s, for empty tables", async (_, saved) => {
    const { resources, notes, files } = await plannedFor(TABLES, {
      "db/a.prisma": saved(SCHEMA),
      "db/b.prisma": saved(MORE),
    });
    expect([resources.posts.fields, resources.Owner.fields.id, resources.posts.can]).toEqual([
      {
        id: { onCreate: "cuid2" },
        state: { options: { draft: "Draft", LIVE: "Live" } },
        ends_at: ISO,
        meta: { type: "json", stored: "compact-json" },
        code: { onCreate: "nanoid(8)" },
        ownerId: { references: "Owner" },
        createdAt: { ...ISO, onCreate: "now", locked: true },
        changed: { ...ISO, onSave: "now" },
      },
      { onCreate: "uuid7" },
      true,
    ]);
    expect(notes).toEqual([
      "Found Prisma, and read db/a.prisma, db/b.prisma. Its times with no offset are taken to be in UTC.",
    ]);
    expect(await check(files.get("admin/tables/posts.ts"), { parser: "typescript" })).toBe(true);
  });

  it.each([
    ["its own engine", { "package.json": '{ "dependencies": { "@prisma/client": "^5.22.0" } }' }, []],
    [
      "an adapter that is told so",
      { "src/db.ts": 'new PrismaLibSql({ url }, { timestampFormat: "unixepoch-ms" })' },
      [],
    ],
    [
      "the other times",
      {},
      [
        "insert into posts (id, state, code, createdAt, changed) values ('a', 'LIVE', 'c', 1588327200000, 1588327200000)",
      ],
    ],
  ])("takes milliseconds from %s", async (_, files, rows) => {
    const project = await plannedFor([...TABLES, ...rows], { "prisma/schema.prisma": `${SCHEMA}\n${MORE}`, ...files });
    expect([project.resources.posts.fields.ends_at.stored, project.files.get("admin/schema.ts")]).toEqual([
      "milliseconds",
      expect.stringContaining("ends_at: number | null;"),
    ]);
  });

  it("takes no notice of a schema for another database", async () => {
    expect(
      (await plannedFor(["create table other (id integer primary key)"], { "schema.prisma": SCHEMA })).notes,
    ).toEqual([]);
  });
});

it("follows a Drizzle schema through its helpers, imports and prefixes, and does not run it", async () => {
  const { resources, prose } = await plannedFor(
    [
      `create table app_post (id text primary key, kind text, is_live int, data text, short text, slug text not null, views int,
        due int, seen text, created_at int not null, updated_at int, revision int)`,
    ],
    {
      "package.json": '{ "dependencies": { "drizzle-orm": "0.45" } }',
      "src/lib/ids.ts": 'import { v7 as uuid } from "uuid";\nexport function newId() { return uuid(); }',
      "src/db/shared.ts": `
        import { integer } from "drizzle-orm/sqlite-core";
        const moment = (name: string) => integer(name, { mode: "timestamp_ms" });
        export const stamps = { createdAt: moment("created_at").notNull().$defaultFn(() => new Date()), updatedAt: moment("updated_at").$onUpdate(() => new Date()) };`,
      "src/db/schema.ts": `
        import { sqliteTableCreator } from "drizzle-orm/sqlite-core";
        import { nanoid } from "nanoid";
        import { newId } from "~/lib/ids";
        import { stamps } from "./shared.js";
        throw new Error("It was run.");
        const KINDS = ["note", "poll"] as const;
        export const createTable = sqliteTableCreator((name) => \`app_\${name}\`);
        export const posts = createTable("post", (d) => ({
          id: d.text().primaryKey().$defaultFn(newId),
          kind: d.text({ enum: KINDS }),
          isLive: d.integer({ mode: "boolean" }),
          data: d.text({ mode: "json" }).$type<{ a: 1 }>(),
          short: d.text().$default(() => nanoid(6)),
          slug: d.text().notNull().$defaultFn(() => \`p_\${nanoid()}\`),
          views: d.integer().$defaultFn(() => 0),
          due: d.integer({ mode: "timestamp" }),
          seen: d.text().$defaultFn(() => new Date().toISOString()),
          ...stamps,
          revision: d.integer().$onUpdateFn(() => sql\`revision + 1\`),
        }), (t) => [index("i").on(t.kind)]);`,
    },
  );
  expect(resources.app_post.fields).toEqual({
    id: { onCreate: "uuid7" },
    kind: { options: { note: "Note", poll: "Poll" } },
    is_live: { type: "boolean" },
    data: { type: "json", stored: "compact-json" },
    short: { onCreate: "nanoid(6)" },
    slug: { locked: true },
    views: { default: 0 },
    due: { type: "instant", stored: "seconds" },
    seen: { type: "instant", onCreate: "now" },
    created_at: { type: "instant", stored: "milliseconds", onCreate: "now", locked: true },
    updated_at: { type: "instant", stored: "milliseconds", onSave: "now" },
    revision: { locked: true },
  });
  expect(prose("app-post")).toMatch(/Give `onCreate` one.*Give `onSave` a function.*No `create`: "slug"/s);
});

it("does not go by what a migration filled in, nor by a text that happens to be a time", async () => {
  const times = ["'1900-01-01 00:00:00 +00:00'", "'2024-01-01 10:00:00'", "'2024-01-01 10:00:00'", 1600000000000];
  const { resources } = await plannedFor([
    "create table _prisma_migrations (id text primary key)",
    "create table settings (id integer primary key, value text, seen datetime)",
    `insert into settings (value, seen) values ${times.map((time) => `('2024-10-09T16:05:08.547Z', ${time})`)}`,
  ]);
  expect(resources.settings.fields).toEqual({ id: {}, value: {}, seen: { type: "instant", stored: "milliseconds" } });
});

it("makes no key of text for a column whose keys are blobs", async () => {
  const { resources } = await plannedFor([
    "create table toys (id uuid primary key not null, name text)",
    "insert into toys values (randomblob(16), 'Top')",
  ]);
  expect([resources.toys.fields.id, resources.toys.can]).toEqual([{ locked: true }, { update: true, delete: true }]);
});

describe("Django", () => {
  const TABLES = [
    "create table django_migrations (id integer primary key)",
    "create table shop_item (id char(32) primary key, name varchar(9) not null, note text not null, seen datetime, updated_at datetime not null)",
  ];
  const stored = "YYYY-MM-DD HH:mm:ss[.SSSSSS]";

  it("is known by its habits alone", async () => {
    expect((await plannedFor(TABLES)).resources.shop_item.fields).toEqual({
      id: { stored: "uuid-hex", onCreate: "uuid" },
      name: {},
      note: { required: false },
      seen: { type: "instant", stored },
      updated_at: { type: "instant", stored, onSave: "now" },
    });
  });

  it("reads choices in each way that they are written, and no list that it cannot read whole", async () => {
    const models = `
SIZES = {"S": "Small", "L": _("Large")}
class Rank(models.IntegerChoices):
    LOW = 0, "Low"
    VERY_HIGH = 1

class Other(models.Model):
    KINDS = [("x", "X")]

class Task(models.Model):
    class State(models.TextChoices):
        DRAFT = "draft", _("Draft, so far")

        LIVE = "live", "Live"
    BUG = "b"
    KINDS = (
        (BUG, "Bug"),  # the usual
        ("f", "It's a feature"),
    )
    state = models.CharField(choices=State.choices, default=State.DRAFT)
    kind = models.CharField(choices=KINDS, default=BUG, blank=True)
    size = models.CharField(choices=SIZES)
    rank = models.IntegerField(choices=Rank)
    side = models.CharField(choices=[("l", "Left"), ("r", "Right")], max_length=1)
    zone = models.CharField(choices=[("utc", "UTC"), *more_zones()])
`;
    const texts = ["state", "kind", "size", "side", "zone"].map((name) => `${name} varchar(9) not null`);
    const table = `create table shop_task (id integer primary key, rank integer not null, ${texts})`;
    const project = await plannedFor([TABLES[0], table], { "shop/models.py": models });
    expect(project.resources.shop_task.fields).toEqual({
      id: {},
      state: { options: { draft: "Draft, so far", live: "Live" }, default: "draft" },
      kind: { options: { b: "Bug", f: "It's a feature" }, default: "b", required: false },
      size: { options: { S: "Small", L: "Large" } },
      rank: { options: { 0: "Low", 1: "Very High" } },
      side: { options: { l: "Left", r: "Right" } },
      zone: {},
    });
    const form = await (await project.visit()).get("/shop_task/new");
    await form.submit({ kind: "", size: "L", rank: form.choices("rank")["Very High"], side: "l", zone: "x" });
    expect(await project.db.selectFrom("shop_task").select(["state", "kind", "rank"]).execute()).toEqual([
      { state: "draft", kind: "", rank: 1 },
    ]);
  });

  it("keeps a decimal to its digits, which SQLite does not, and lets its own user have no name", async () => {
    const project = await plannedFor(
      [
        TABLES[0],
        "create table shop_good (id integer primary key, price decimal not null, lasts bigint)",
        "create table auth_user (id integer primary key, username varchar(9) not null, first_name varchar(9) not null)",
      ],
      {
        "shop/models.py": `class Good(models.Model):
    price = models.DecimalField(max_digits=6, decimal_places=2)
    lasts = models.DurationField(null=True)`,
      },
    );
    const visitor = await project.visit();
    const statuses = [];
    for (const price of ["123456.5", "1.2390", "1234.50"])
      statuses.push((await visitor.save("/shop_good/new", { price })).status);
    const { shop_good, auth_user } = project.resources;
    expect([statuses, shop_good.fields.lasts, auth_user.fields.first_name]).toEqual([
      [422, 422, 303],
      { help: "In microseconds." },
      { required: false },
    ]);
  });

  it("without USE_TZ, writes the clock of its own zone", async () => {
    const { resources } = await plannedFor(TABLES, {
      "site/settings.py": "TIME_ZONE = 'Asia/Tokyo'\nUSE_TZ = False\n",
    });
    expect(resources.shop_item.fields.updated_at).toEqual({
      type: "datetime",
      stored,
      timeZone: "Asia/Tokyo",
      onSave: "now",
    });
  });
});

it("keeps a tree free of loops, and lets two people be each other's spouse", async () => {
  const columns = ["parent_id", "ReportsTo", "spouse_id"].map((name) => `${name} int references people`);
  const project = await plannedFor([
    `create table people (id integer primary key, ${columns})`,
    "insert into people values (1, null, null, null), (2, 1, 1, 1), (3, 2, 2, null)",
  ]);
  const visitor = await project.visit();
  const statusOf = async (changes) => (await visitor.save("/people/1/edit", changes)).status;
  expect([
    await statusOf({ parent_id: "3" }),
    await statusOf({ ReportsTo: "3" }),
    await statusOf({ spouse_id: "2" }),
  ]).toEqual([422, 422, 303]);
});

it("keeps the booleans, the lock and the class names of Rails", async () => {
  const project = await plannedFor([
    "create table ar_internal_metadata (key text primary key)",
    "create table pets (id integer primary key, type varchar, tame boolean, chipped boolean, lock_version int not null default 0)",
    "insert into pets values (1, 'Dog', 't', null, 4)",
  ]);
  await (await project.visit()).save("/pets/1/edit", { chipped: "no", type: "Cat" });
  expect(await project.db.selectFrom("pets").selectAll().execute()).toEqual([
    { id: 1, type: "Dog", tame: "t", chipped: "f", lock_version: 5 },
  ]);
});

it.each([
  [{}, undefined],
  [{ "config/app.php": "  'timezone' => 'Europe/Lisbon', // 'UTC'" }, "Europe/Lisbon"],
  [
    { "config/app.php": "  'timezone' => env('APP_TIMEZONE', 'UTC'),", ".env": "APP_TIMEZONE=Asia/Dubai" },
    "Asia/Dubai",
  ],
])("takes Laravel's zone from %j", async (files, timeZone) => {
  const { resources } = await plannedFor(
    [
      "create table migrations (id integer primary key, migration varchar, batch int)",
      "create table cache (key varchar primary key, value text)",
      "create table pets (id integer primary key, tame tinyint(1), updated_at datetime)",
    ],
    files,
  );
  const { tame, updated_at } = resources.pets.fields;
  expect([Object.keys(resources), tame, updated_at.onSave, updated_at.timeZone, updated_at.type]).toEqual([
    ["pets"],
    { type: "boolean" },
    "now",
    timeZone,
    timeZone ? undefined : "instant",
  ]);
});

import fc from "fast-check";
import { check } from "prettier";
import { describe, expect, it } from "vitest";
import { whyNotColumn } from "../../cli/init/guess/left-out.js";
import { pluralOf, singularOf, tableLabels } from "../../cli/init/guess/names.js";
import { tablesIn } from "../../cli/init/known-tables.js";
import { labelOf } from "../../admin/database/labels.js";
import { findAll } from "../support/dom.js";
import { initSuite } from "./init-suite.js";
import { plannedFor } from "./planned.js";

// `test/full` runs the same on the two servers.
describe("a strange SQLite database", () => initSuite("sqlite"));

it.each([
  ["unit_price", "Unit price"],
  ["UnitPrice", "Unit price"],
  ["ORDER_ID", "Order ID"],
  ["HTMLBody", "HTML body"],
  ["imageURLs", "Image urls"],
  ["größeInCm", "Größe in cm"],
])("labels %s as %s", (name, label) => expect(labelOf(name)).toBe(label));

it("takes a prefix off labels, unless two would then be the same", () => {
  expect(tableLabels(["wp_posts", "wp_users", "wp_term_links"])).toEqual(["Posts", "Users", "Term links"]);
  expect(tableLabels(["tblOrders", "tbl_Tags", "Tags"])).toEqual(["Orders", "Tbl tags", "Tags"]);
});

it("knows the singular of English names", () => {
  const names = "Orders Categories Addresses Boxes Statuses Status People Movies News Houses Kunde SMS".split(" ");
  expect(names.map(singularOf).join(" ")).toBe(
    "Order Category Address Box Status Status Person Movie News House Kunde SMS",
  );
});

it("tells secrets from columns with similar names", () => {
  const isLeftOut = (name) =>
    whyNotColumn({ name: "things", key: [], columns: [] }, { name, kind: "text" }) !== undefined;
  const secrets =
    "password PasswordSalt user_pass pwd encrypted_password client_secret remember_token apikey API_KEY otp_seed card_number ssn " +
    "pass_crypt cardnumber authorization_code code_verifier passhash cc_number deviceCode";
  expect(secrets.split(" ").filter((name) => !isLeftOut(name))).toEqual([]);
  expect("passenger secretary compass hashtag token_type postal_code key".split(" ").filter(isLeftOut)).toEqual([]);
});

it("reads what SQLite's text and integers hold", async () => {
  const { resources } = await plannedFor([
    `create table posts (id integer primary key, title text, slug text, body text, is_live int, is_rank int, day text,
      made text default current_timestamp, seen text, edited datetime, email text, meta json)`,
    `insert into posts values (1, 'a', 'b', 'c' || char(10), 1, 2, '2020-01-01', '2020-01-01 10:00:00',
      '2020-01-01T10:00:00.000Z', 1700000000000, 'a@b.example', '{}')`,
  ]);
  expect(resources.posts.fields).toEqual({
    ...{ id: {}, title: {}, slug: {}, body: { type: "textarea" }, is_live: { type: "boolean" }, is_rank: {} },
    ...{ day: { type: "date" }, made: { type: "instant", stored: "YYYY-MM-DD HH:mm:ss" }, seen: { type: "instant" } },
    edited: { type: "instant", stored: "milliseconds" },
    ...{ email: { type: "email" }, meta: {} },
  });
  expect(resources.posts.list).toEqual(["title", "day", "made", "seen", "edited", "email"]);
});

it("keeps the stamps and counters of a Rails database", async () => {
  const project = await plannedFor([
    "create table ar_internal_metadata (key text primary key)",
    `create table pets (id text primary key default (lower(hex(randomblob(8)))), name text, visits_count int default 0,
      deleted_at datetime, created_at datetime not null, updated_at datetime not null)`,
    "create table visits (id integer primary key, pet_id text references pets, body text not null)",
  ]);
  const text = project.files.get("admin/tables/pets.ts");
  expect([await check(text, { parser: "typescript" }), project.resources.visits.list]).toEqual([true, undefined]);
  expect(text).toContain("// scope: () => ({ deleted_at: null }),");
  const visitor = await project.visit();
  const form = await visitor.get("/pets/new");
  expect(form.texts("label")).toEqual(["Name", "Deleted at"]);
  await form.submit({ name: "Rex" });
  const [address] = (await visitor.get("/pets")).links(/\/edit$/);
  const stamps = async () =>
    (await project.db.selectFrom("pets").selectAll().execute()).flatMap((pet) => [pet.created_at, pet.updated_at]);
  await project.db
    .updateTable("pets")
    .set({ created_at: "2001-01-01 00:00:00", updated_at: "2001-01-01 00:00:00" })
    .execute();
  await visitor.save(address, { name: "Max" });
  expect(await stamps()).toEqual(["2001-01-01 00:00:00", expect.stringMatching(/^20[2-9]\d-\d\d-\d\d \d\d:/)]);
});

it("does not fill in a stamp that the database works out", async () => {
  const { resources } = await plannedFor([
    "create table logs (id integer primary key, at timestamptz, updated_at timestamptz generated always as (at))",
  ]);
  expect(resources.logs.fields.updated_at.onSave).toBeUndefined();
});

it.each([
  ["numbered", (at) => `table_${at}`],
  ["in families", (at) => `${["sales", "stock", `x${at}`][at % 3]}_${at.toString(36)}_things`],
])("gives 500 tables, %s, a menu in which any is two short scans away", async (_, nameOf) => {
  const names = Array.from({ length: 500 }, (_, at) => nameOf(at));
  const project = await plannedFor(names.map((name) => `create table ${name} (id integer primary key, name text)`));
  const visitor = await project.visit();
  const groups = findAll((await visitor.get(`/${names[499]}`)).html, ".bk-group");
  const sizes = groups.map(({ children }) => children[1].children.length);
  expect(sizes.reduce((sum, size) => sum + size)).toBe(492);
  expect(Math.max(groups.length, ...sizes)).toBeLessThanOrEqual(25);
  expect(groups.filter(({ attributes }) => "open" in attributes)).toHaveLength(1);
  expect((await visitor.get("/")).texts(".bk-stat")).toHaveLength(8);
});

it("gives code that parses and an admin that starts, whatever the names and references are", async () => {
  const piece = fc.constantFrom(..."a|order|_line|s|_id|.|'|\"|\\|\n|\u2028|*/|${x}|`| |é|new|-|/|1|{|}|:".split("|"));
  const name = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(""));
  const column = fc.record({ name, target: fc.option(fc.nat(3), { freq: 2 }), isRequired: fc.boolean() });
  const table = fc.record({
    name,
    key: fc.nat(2),
    columns: fc.uniqueArray(column, { minLength: 2, maxLength: 3, selector: (one) => one.name }),
  });
  const id = (text) => `"${text.replaceAll('"', '""')}"`;
  const property = fc.asyncProperty(
    fc.uniqueArray(table, { minLength: 4, maxLength: 4, selector: (one) => one.name }),
    async (tables) => {
      const statements = tables.map(({ name, key, columns }) => {
        const own = columns.map(({ name, target, isRequired }) =>
          [id(name), "int", isRequired && "not null", target !== null && `references ${id(tables[target].name)}`]
            .filter(Boolean)
            .join(" "),
        );
        const keys = [[], [columns[0]], columns.slice(0, 2)][key].map(({ name }) => id(name));
        return `create table ${id(name)} (${[...own, ...(key > 0 ? [`primary key (${keys})`] : [])]})`;
      });
      const project = await plannedFor([...statements, "create table plain (id integer primary key)"]);
      for (const [path, text] of project.files) await check(text, { filepath: path });
      const typed = tablesIn(project.files.get("admin/schema.ts"));
      expect(typed).toEqual(expect.arrayContaining(Object.keys(project.resources)));
      expect(typed.length + project.notes.length).toBe(5);
      const visitor = await project.visit();
      for (const link of (await visitor.get("/")).links(/^\//)) {
        const list = await visitor.get(link);
        for (const form of list.links(/\/new$/)) await visitor.get(form);
        expect([list.status, project.faults]).toEqual([200, []]);
      }
    },
  );
  await fc.assert(property, { seed: 17, numRuns: 30 });
});

it("finds the known tables in a file that was formatted another way", () => {
  const source = `// interface Database { no: 1 }\nexport interface Database {\n\t'it\\'s "x"': { a: 1 },\n\t/* b: 1 */ größe: Named\n}\ninterface Named { c: 1 }`;
  expect(tablesIn(source)).toEqual([`it's "x"`, "größe"]);
});

describe("what makes the pages read well", () => {
  const SHOP = [
    `create table Customer (Id integer primary key, FirstName text, LastName text, Street text, City text, Country text,
      Phone text, Email text, Labels json, CreatedAt datetime)`,
    "create table Category (Id integer primary key, Name text)",
    "create table Product (Id integer primary key, Name text, CategoryId int references Category, PriceInCents int)",
    `create table Invoice (InvoiceId integer primary key, CustomerId int references Customer, InvoiceDate date, TotalCents int,
      Status text check (Status in ('paid', 'on_hold', 'refunded')))`,
    `insert into Customer (FirstName, LastName, Labels, CreatedAt) values ('A', 'B', '["trade"]', '2020-05-01T10:00:00Z')`,
    "insert into Invoice values (1, 1, '2020-05-05', 1999, 'paid'), (2, 1, '2020-05-06', 500, 'refunded')",
  ];

  it("writes plurals, labels, cents, lists and sections", async () => {
    const { Customer, Category, Product, Invoice } = (await plannedFor(SHOP)).resources;
    expect([Category.label, Category.singular, Category.list]).toEqual(["Categories", "Category", ["Name"]]);
    expect([Product.fields.PriceInCents, Customer.fields.Labels]).toEqual([
      { label: "Price", stored: "cents" },
      { type: "list" },
    ]);
    expect(Invoice.fields).toEqual({
      InvoiceId: { label: "Invoice" },
      CustomerId: {},
      InvoiceDate: { label: "Date" },
      TotalCents: { label: "Total", stored: "cents", total: true },
      Status: {
        options: { paid: "Paid", on_hold: "On hold", refunded: "Refunded" },
        colors: { paid: "link", on_hold: "warning", refunded: "danger" },
      },
    });
    expect(Customer.sections).toEqual([
      { label: "Address", fields: ["Street", "City", "Country"] },
      { label: "Contact", fields: ["Phone", "Email"] },
    ]);
  });

  it("suggests figures that leave out refunds, and columns for buyers and for thin lists", async () => {
    const visitor = await (await plannedFor(SHOP)).visit();
    const overview = await visitor.get("/?bk-wait");
    expect([overview.texts(".bk-stat").sort(), overview.texts("h2").slice(0, 4)]).toEqual([
      ["Average invoice19.99", "Invoices2", "New customers1", "Revenue19.99"],
      ["Revenue over time", "Invoices by status", "Top customers", "Latest invoices"],
    ]);
    const customers = await visitor.get("/Customer?bk-wait");
    expect([customers.column("Invoices"), customers.column("Spent")]).toEqual([["2"], ["19.99"]]);
    expect((await plannedFor(SHOP)).resources.Product.figures).toEqual({
      perCategory: { label: "Products", per: "CategoryId" },
    });
  });

  it("adds up no amounts of several currencies, and makes no plurals of other languages", async () => {
    const { resources } = await plannedFor([
      "create table orders (id integer primary key, total decimal(8, 2), currency text, placed date)",
      "create table kunde (id integer primary key, name text)",
      "create table rechnung (id integer primary key, name text)",
    ]);
    expect([Object.keys(resources.orders.figures), resources.kunde.label]).toEqual([["count", "latest"], undefined]);
  });

  it.each([
    ["Media type", "Media types"],
    ["Address", "Addresses"],
    ["Status", "Statuses"],
    ["Batch", "Batches"],
    ["Survey", "Surveys"],
    ["Sales person", "Sales people"],
    ["Orders", "Orders"],
    ["Staff", "Staff"],
    ["News", "News"],
    ["Log 2020", "Log 2020"],
    ["顧客", "顧客"],
  ])("the plural of %s is %s", (one, many) => expect(pluralOf(one)).toBe(many));
});

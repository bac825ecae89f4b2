// A shop of any size, with the indexes that the manual names. The benchmark times it, and tests read its plans.
import { readFileSync } from "node:fs";
import { sql } from "kysely";

const ORDERS_PER_CUSTOMER = 10;
const ROWS_AT_ONCE = 2000;

const joined = (starts, ends) => starts.split(" ").flatMap((start) => ends.split(" ").map((end) => start + end));
const FIRST_NAMES = joined("Mar Jos Lu Ren Ann Pet Car El Dan Sof", "ia é ius ana ik ko men ise iel ja");
const SURNAMES = joined(
  "Berg Stein Wald Lind Rosen Grün Hof Feld Kirch Bach Wolf Falk Eich Sand Dorn Holm Nord Öster Sund Ek",
  "mann er berger son quist ström gren hauser meier stedt ner ing ov ski sen dal by wood ford ton ley well hart ke rud",
);

/** One customer in 100 has each first name, and one in 500 each surname. */
export const customerName = (id) => `${FIRST_NAMES[(id + Math.floor(id / 500)) % 100]} ${SURNAMES[(id * 7) % 500]}`;

export const orderNumber = (id) => 5_000_000 + id;

/** The function of the manual, so that what it tells people to run is what is tried. */
export function foldingFunction() {
  const manual = readFileSync(new URL("../../docs/large-tables.md", import.meta.url), "utf8");
  return /^create function folded[^]*?\$\$;$/m.exec(manual)[0];
}

const MINUTES_LATER = {
  postgres: (minutes) => `timestamp '2020-01-01' + (${minutes}) * interval '1 minute'`,
  mysql: (minutes) => `timestampadd(minute, ${minutes}, '2020-01-01 00:00:00')`,
  sqlite: (minutes) => `datetime('2020-01-01', (${minutes}) || ' minutes')`,
};

const runner = (db) => async (script) => {
  for (const statement of script.split(/;\n/)) await sql.raw(statement).execute(db);
};

/** Makes `<prefix>_customers` and `<prefix>_orders`, with no index but their keys. */
export async function fillShop(db, kind, prefix, size) {
  const [run, later, customers] = [runner(db), MINUTES_LATER[kind], size / ORDERS_PER_CUSTOMER];
  const time = kind === "postgres" ? "timestamp" : "datetime";
  await run(`
    create table ${prefix}_customers (id integer primary key, name varchar(60) not null);
    create table ${prefix}_orders (id integer primary key, number int not null, shop_id int not null,
      customer_id int not null, status varchar(9) not null check (status in ('open', 'paid', 'shipped')),
      total numeric(10, 2) not null, placed_at ${time} not null, shipped_at ${time}, note varchar(200)
      ${kind === "sqlite" ? `, foreign key (customer_id) references ${prefix}_customers (id)` : ""})`);
  for (let first = 1; first <= customers; first += ROWS_AT_ONCE) {
    const ids = Array.from({ length: Math.min(ROWS_AT_ONCE, customers - first + 1) }, (_, at) => first + at);
    await run(`insert into ${prefix}_customers values ${ids.map((id) => `(${id}, '${customerName(id)}')`).join()}`);
  }
  for (let round = 0; round < ORDERS_PER_CUSTOMER; round++)
    await run(`
      insert into ${prefix}_orders
      select n, ${orderNumber(0)} + n, 1 + n % 7, 1 + (n * 37 + ${round * 101}) % ${customers},
        case n % 5 when 0 then 'open' when 1 then 'paid' else 'shipped' end, n % 50000 / 100.0, ${later("n")},
        case when n % 5 > 1 then ${later("n + n * 13 % 4000")} end,
        case n % 40 when 0 then 'Leave it at the door' when 1 then 'A gift, so no invoice' end
      from (select id + ${round * customers} as n from ${prefix}_customers) as numbers order by n`);
  if (kind !== "sqlite")
    await run(`alter table ${prefix}_orders add foreign key (customer_id) references ${prefix}_customers (id)`);
}

export async function analyzeShop(db, kind, prefix) {
  const analyze = { postgres: "vacuum analyze", mysql: "analyze table", sqlite: "analyze" }[kind];
  await runner(db)(`${analyze} ${prefix}_customers;\n${analyze} ${prefix}_orders`);
}

export async function indexShop(db, kind, prefix) {
  const run = runner(db);
  const index = (table, name, definition) => run(`create index ${prefix}_${name} on ${prefix}_${table} ${definition}`);
  await index("customers", "name", "(name, id)");
  await index("orders", "number", "(number)");
  for (const column of ["customer_id", "status", "placed_at", "shipped_at", "shop_id"])
    await index("orders", column, `(${column}, id)`);
  await index("orders", "shop_shipped", "(shop_id, shipped_at, id)");
  await index("orders", "status_shipped", "(status, shipped_at, id)");
  if (kind === "postgres") {
    await run("create extension if not exists pg_trgm");
    await sql.raw(foldingFunction().replace("create", "create or replace")).execute(db);
    await index("customers", "name_search", "using gin (folded(name) gin_trgm_ops)");
    await index("customers", "name_length", "(length(name), id)");
    await index("orders", "note_search", "using gin (folded(note) gin_trgm_ops)");
  }
  await analyzeShop(db, kind, prefix);
}

/** `more` goes to the orders. A user with a `shop` sees only its orders. */
export function shopResources(prefix, more) {
  const fields = {
    ...Object.fromEntries("id number customer_id placed_at shipped_at note".split(" ").map((name) => [name, {}])),
    status: { options: { open: "Awaiting payment", paid: "Paid", shipped: "Shipped" }, sortBy: "options" },
    total: { type: "money", currency: "EUR" },
  };
  const scope = ({ shop }) => (shop ? { shop_id: shop } : {});
  return {
    [`${prefix}_customers`]: { fields: { id: {}, name: {} } },
    [`${prefix}_orders`]: { fields, scope, can: true, ...more },
  };
}

import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import pg from "pg";
import { startPostgres } from "../../test/support/databases.ts";
import { median, report } from "../measure.js";
import { start, startAdminJs, stopAll } from "../processes.js";

const ROUNDS = Number(process.env.ROUNDS ?? 41);
const REQUESTS = 10;
const SIZES = { few: 10_000, orders: 200_000, many: 1_000_000 };

async function fill(settings) {
  const client = new pg.Client(settings);
  await client.connect();
  await client.query(`
    create table customers (id serial primary key, name text not null);
    insert into customers (name) select 'Customer ' || n from generate_series(1, 5000) as n`);
  for (const [name, size] of Object.entries(SIZES)) {
    await client.query(`
      create table ${name} (id serial primary key, customer_id int not null, status text not null,
        total numeric(10, 2) not null, placed_at timestamptz not null);
      insert into ${name} (customer_id, status, total, placed_at)
        select 1 + n * 37 % 5000, (array['open', 'paid', 'shipped'])[1 + n % 3], n % 50000 / 100.0,
          timestamptz '2025-01-01 00:00Z' + n * interval '1 minute'
        from generate_series(1, ${size}) as n;
      alter table ${name} add foreign key (customer_id) references customers`);
  }
  await client.query("vacuum analyze");
  await client.end();
}

/** Milliseconds for one request of each, round by round, after ten rounds that warm the servers up. */
async function race(contenders) {
  const [entries, rounds] = [Object.entries(contenders), []];
  for (let round = 0; round < ROUNDS + 10; round++) {
    const times = {};
    for (let turn = 0; turn < entries.length; turn++) {
      const [name, ask] = entries[(round + turn) % entries.length];
      const start = performance.now();
      for (let request = 0; request < REQUESTS; request++) await ask();
      times[name] = (performance.now() - start) / REQUESTS;
    }
    if (round >= 10) rounds.push(times);
  }
  for (const [name] of entries) report(name, median(rounds.map((times) => times[name])), { unit: "ms" });
  return (one, other) => median(rounds.map((times) => times[one] / times[other]));
}

async function lists(settings) {
  const peer = await startAdminJs({ dialect: "postgresql", settings, tables: ["orders", "customers"] });
  const own = await start("admin-server.js", settings);
  const json = () => peer.text("/admin/api/resources/orders/actions/list?perPage=25");
  const page = (name) => () => own.text(`/admin/${name}`);
  assert.equal(JSON.parse(await json()).records.filter(({ populated }) => populated.customer_id).length, 25);
  assert.equal((await page("orders")()).match(/>Customer \d+</g).length, 25);

  console.log("A list of 25 orders with their customers, on PostgreSQL");
  const ratio = await race({
    "AdminJS's JSON": json,
    "the whole page": page("orders"),
    "of 10,000": page("few"),
    "of 1,000,000": page("many"),
  });
  report("AdminJS's time over the page's, of 200,000", ratio("AdminJS's JSON", "the whole page"), { atLeast: 3 });
  report("time at 1,000,000 over that at 10,000", ratio("of 1,000,000", "of 10,000"), { atMost: 2 });
  for (const name of ["few", "many"]) {
    const { queries } = await own.state();
    await page(name)();
    report(`queries at ${SIZES[name].toLocaleString("en")}`, (await own.state()).queries - queries, { unit: "" });
  }
}

async function exporting(settings) {
  console.log("An export of 1,000,000 rows to a reader that pauses, with a heap of 128 MB");
  const own = await start("admin-server.js", settings, {
    execArgv: ["--max-old-space-size=128"],
    env: { ...process.env, WATCH_HEAP: "1" },
  });
  let [lines, pauses] = [0, 0];
  for await (const chunk of await own.open("/admin/many/export")) {
    for (let at = -1; (at = chunk.indexOf(10, at + 1)) >= 0;) lines++;
    if (lines > pauses * 100_000) await setTimeout(3000, pauses++);
  }
  assert.equal(lines, SIZES.many + 1);
  report("largest heap", (await own.state()).heap / 2 ** 20, { unit: "MB", atMost: 128 });
}

const { settings, stop } = await startPostgres();
try {
  await fill(settings);
  await lists(settings);
  await exporting(settings);
} finally {
  await stopAll();
  await stop();
}

// Times each page of a shop at two sizes, beside AdminJS where that has such a page.
import assert from "node:assert/strict";
import { customerName, orderNumber } from "../../test/support/large-shop.ts";
import { median } from "../measure.js";
import { start, startAdminJs, stopAll } from "../processes.js";

const ROUNDS = Number(process.env.ROUNDS ?? 15);
const TARGET = 3;

/** A page that is slow gets fewer rounds, but at least three. */
const MILLISECONDS_PER_PAGE = 4000;

const [name, number] = [customerName(1234), orderNumber(12_345)];
const [firstName, surname] = name.split(" ");
const list = (query) => `orders/actions/list?perPage=25&${query}`;

/** Its address with `@` for the tables' prefix, a text that it must show, and the like of it in AdminJS's API. */
const PAGES = {
  "first page, with its count": ["all/@orders", "10,000+", list("")],
  "page 200": ["all/@orders?page=200", "4,976", list("page=200")],
  "by a date that can be null": ["all/@orders?sort=shipped_at", "10,000+", list("sortBy=shipped_at&direction=asc")],
  "the same, descending": ["all/@orders?sort=-shipped_at", "10,000+", list("sortBy=shipped_at&direction=desc")],
  "by customer": ["all/@orders?sort=customer_id", "10,000+"],
  "by customer, descending, page 40": ["all/@orders?sort=-customer_id&page=40", "976"],
  "by the order of options": ["all/@orders?sort=status", "Awaiting payment"],
  "a filter by status": ["all/@orders?status=shipped", "10,000+", list("filters.status=shipped")],
  "a filter by customer": ["all/@orders?customer_id=1234", name, list("filters.customer_id=1234")],
  "a filter by days": ["all/@orders?placed_at.from=2020-01-10&placed_at.to=2020-01-10", "1,440"],
  "a scope": ["shop/@orders", "Shipped"],
  "a scope, by date": ["shop/@orders?sort=-shipped_at", "Shipped"],
  "a scope, by customer": ["shop/@orders?sort=customer_id", "Shipped"],
  "a customer with their orders": ["all/@customers/1234", "Shipped"],
  "search: a number": [`all/@orders?q=${number}`, `>${number}<`],
  "search: a number, in numbers alone": [
    `numbers/@orders?q=${number}`,
    `>${number}<`,
    list(`filters.number=${number}`),
  ],
  "search: a customer's name": [`all/@orders?q=${name}`, `>${name}<`],
  "search: no match": ["all/@orders?q=zeppelin", "zeppelin"],
  "search: a surname, 1 in 500": [`all/@orders?q=${surname}`, ` ${surname}<`],
  "search: a label, 3 in 5": ["all/@orders?q=shipped", "10,000+"],
  "picker: opened": ["all/@orders/options/customer_id", customerName(1)],
  "picker: a name": [`all/@orders/options/customer_id?q=${name}`, name, `customers/actions/search/${name}`],
  "picker: three letters": [
    `all/@orders/options/customer_id?q=${firstName.slice(0, 3)}`,
    firstName.slice(0, 3),
    `customers/actions/search/${firstName.slice(0, 3)}`,
  ],
};

/** The milliseconds of each request, round by round, after some rounds that warm the servers up. */
async function race(requests) {
  const rounds = [];
  const end = performance.now() + MILLISECONDS_PER_PAGE;
  while (rounds.length < 4 || (rounds.length < 2 * ROUNDS && performance.now() < end)) {
    const times = [];
    for (const request of requests) {
      const start = performance.now();
      await request();
      times.push(performance.now() - start);
    }
    rounds.push(times);
  }
  return rounds.slice(Math.max(rounds.length - ROUNDS, 1));
}

const printRow = (what, ...cells) =>
  console.log(`  ${what.padEnd(38)}${cells.map((cell) => cell.padStart(11)).join("")}`);

/** The database has the tables of `few` and of `many`. */
export async function timePages(kind, settings) {
  const own = await start("large/server.js", { kind, settings }, { execArgv: ["--import", "tsx"] });
  const dialect = { postgres: "postgresql", mysql: "mysql2" }[kind];
  const peer = dialect && (await startAdminJs({ dialect, settings, tables: ["many_orders", "many_customers"] }));
  printRow("Milliseconds", "20,000", "2,000,000", "ratio", `at most ${TARGET}`, "AdminJS");
  for (const [what, [path, shown, peerPath]] of Object.entries(PAGES)) {
    const requests = ["few_", "many_"].map((prefix) => () => own.text(encodeURI(`/${path.replace("@", prefix)}`)));
    for (const request of requests) assert.ok((await request()).includes(shown), `"${what}" lacks "${shown}".`);
    // Its filters on text fail on MySQL's utf8mb4.
    if (peer && peerPath && !(kind === "mysql" && /status|search/.test(peerPath))) {
      requests.push(() => peer.text(encodeURI(`/admin/api/resources/many_${peerPath}`)));
      assert.ok(JSON.parse(await requests[2]()).records.length > 0, `AdminJS has no records for "${what}".`);
    }
    const rounds = await race(requests);
    const [few, many, theirs = ""] = requests.map((_, at) => median(rounds.map((times) => times[at])).toFixed(1));
    const ratio = median(rounds.map((times) => times[1] / times[0]));
    printRow(what, few, many, ratio.toFixed(1), ratio <= TARGET ? "met" : "MISSED", theirs);
  }
  await stopAll();
}

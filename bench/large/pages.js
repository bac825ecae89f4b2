// Times each page of a shop at two sizes, beside AdminJS where that has such a page.
import assert from "node:assert/strict";
import { addressIn, PAGES } from "../../test/support/large-pages.ts";
import { median } from "../measure.js";
import { start, startAdminJs, stopAll } from "../processes.js";

const ROUNDS = Number(process.env.ROUNDS ?? 15);
const TARGET = 3;

/** The orders of each shop, by the prefix of its tables. */
export const SIZES = { few: 20_000, many: 2_000_000 };

/** A page that is slow gets fewer rounds, but at least three. */
const MILLISECONDS_PER_PAGE = 4000;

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

export async function timePages(kind, settings) {
  const own = await start("large/server.js", { kind, settings }, { execArgv: ["--import", "tsx"] });
  const dialect = { postgres: "postgresql", mysql: "mysql2" }[kind];
  const peer = dialect && (await startAdminJs({ dialect, settings, tables: ["many_orders", "many_customers"] }));
  printRow("Milliseconds", "20,000", "2,000,000", "ratio", `at most ${TARGET}`, "AdminJS");
  for (const [what, [path, shown, peerPath]] of Object.entries(PAGES)) {
    const requests = Object.entries(SIZES).map((shop) => () => own.text(encodeURI(`/${addressIn(path, ...shop)}`)));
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

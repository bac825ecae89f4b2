// Run with a heap of 64 MB, so finishing is the result.
import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { each, renderStream, Table } from "../../dist/node/index.js";
import { report } from "../measure.js";
import { row } from "../pages/bulmakit.js";
import { order } from "../pages/data.js";

const ROWS = 1_000_000;

async function* orders() {
  for (let index = 0; index < ROWS; index++) yield order(index);
}

let [rows, chunks, heap] = [0, 0, 0];
for await (const chunk of renderStream(Table(each(orders(), row)))) {
  rows += Buffer.from(chunk).toString().split("</tr>").length - 1;
  if (++chunks % 1000 === 0) {
    heap = Math.max(heap, process.memoryUsage().heapUsed);
    await setTimeout(2);
  }
}
assert.equal(rows, ROWS);

console.log("Streaming 1,000,000 rows to a slow reader");
report("most heap in use", heap / 2 ** 20, { atMost: 64, unit: "MB" });

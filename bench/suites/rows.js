// Each size has a process of its own. After one large tree V8 allocates small ones in old space too, which would slow
// them down, and so flatter the ratio.
import { execFileSync } from "node:child_process";
import { race, report } from "../measure.js";
import { fromComponents, fromTags, fromTemplate } from "../pages/bulmakit.js";
import { pageData } from "../pages/data.js";
import { page } from "../pages/literal.js";

const SIZES = [1000, 10_000, 100_000];
const WAYS = { tags: fromTags, components: fromComponents, template: fromTemplate, literal: page };
const [way, size] = process.argv.slice(2);

if (way) {
  const data = pageData(Number(size));
  console.log(race({ way: () => WAYS[way](data) }, size > 10_000 ? 5 : 21).time("way") / size);
} else {
  console.log("Time per row, slowest over fastest of 1,000, 10,000 and 100,000 rows");
  for (const name of Object.keys(WAYS)) {
    const perRow = SIZES.map((rows) => Number(execFileSync(process.execPath, [import.meta.filename, name, `${rows}`])));
    const label = `${name} (${perRow.map((value) => value.toFixed(2)).join(", ")} µs)`;
    report(label, Math.max(...perRow) / Math.min(...perRow), name === "literal" ? {} : { atMost: 2 });
  }
}

import { race, report } from "../measure.js";
import { fromComponents, fromTags, fromTemplate } from "../pages/bulmakit.js";
import { pageData } from "../pages/data.js";
import { page } from "../pages/literal.js";

const SIZES = [1000, 10_000, 100_000];
const pages = SIZES.map((rows) => pageData(rows));

console.log("Time per row, slowest over fastest of 1,000, 10,000 and 100,000 rows");
for (const [name, render] of Object.entries({
  tags: fromTags,
  components: fromComponents,
  template: fromTemplate,
  literal: page,
})) {
  const { time } = race(Object.fromEntries(SIZES.map((rows, index) => [rows, () => render(pages[index])])), 5);
  const perRow = SIZES.map((rows) => time(rows) / rows);
  const label = `${name} (${perRow.map((value) => value.toFixed(2)).join(", ")} µs)`;
  report(label, Math.max(...perRow) / Math.min(...perRow), name === "literal" ? {} : { atMost: 2 });
}

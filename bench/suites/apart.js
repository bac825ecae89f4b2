// The page suite again, under other conditions: another page, accented names, a new buffer for each render, and a
// process for each library. The processes take turns, and a ratio is the median of those within the rounds.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { each, render, template } from "../../dist/node/index.js";
import { a, article, h2, li, main, p, ul } from "../../dist/node/html.js";
import { loadJsx } from "../jsx.js";
import { median, report } from "../measure.js";

const NAMES = ["Crème & Brûlée", "Žlutý kůň", "Søndergård Møbler", "Łódź <Hurt>", "Peña Ibáñez", "Größen Öfen"];
const TOWNS = ["São Paulo", "Zürich", "Kraków", "Besançon", "İzmir"];
const firms = Array.from({ length: 120 }, (_, id) => ({
  id,
  name: `${NAMES[id % NAMES.length]} ${id}`,
  town: TOWNS[id % TOWNS.length],
  about: `Founded in ${1900 + id} in ${TOWNS[(id + 2) % TOWNS.length]}, and still run by the family that began it.`,
  trades: ["Café", "Bäckerei", "Épicerie"].slice(id % 3),
}));

const card = (href, name, town, about, trades) =>
  article(
    { class: "box" },
    h2({ class: "title is-5" }, a({ href }, name)),
    p({ class: "subtitle is-6" }, town),
    p(about),
    ul({ class: "tags" }, trades),
  );
const tag = (trade) => li({ class: "tag" }, trade);
const page = (firm) => render(main({ class: "section" }, each(firms, firm)));

const WAYS = {
  kita: async () => (await loadJsx("directory.jsx", "@kitajs/html")).Directory.bind(null, firms),
  tags: () => () =>
    page(({ id, name, town, about, trades }) => card(`/firms/${id}`, name, town, about, each(trades, tag))),
  template() {
    const Trade = template((bind) => tag(bind((trade) => trade)));
    const Firm = template((bind) =>
      card(
        bind(({ id }) => `/firms/${id}`),
        bind(({ name }) => name),
        bind(({ town }) => town),
        bind(({ about }) => about),
        bind(({ trades }) => each(trades, Trade)),
      ),
    );
    return () => page(Firm);
  },
};

function timeOf(work, milliseconds) {
  const start = performance.now();
  let calls = 0;
  for (; performance.now() - start < milliseconds; calls++) Buffer.from(work());
  return (performance.now() - start) / calls;
}

const [way] = process.argv.slice(2);
if (way) {
  const work = await WAYS[way]();
  timeOf(work, 500);
  console.log(timeOf(work, 700));
} else {
  const pages = await Promise.all(Object.values(WAYS).map(async (make) => (await make())().replaceAll("&gt;", ">")));
  assert.equal(new Set(pages).size, 1, "They give different pages");
  const run = (name) => Number(execFileSync(process.execPath, [import.meta.filename, name]));
  const rounds = Array.from({ length: 9 }, () =>
    Object.fromEntries(Object.keys(WAYS).map((name) => [name, run(name)])),
  );
  console.log("Another page, with accented names, a new buffer for each render and a process for each library");
  for (const name of ["tags", "template"])
    report(`${name}, speed over @kitajs/html`, median(rounds.map((times) => times.kita / times[name])));
}

// Runs in Chromium: the same 1,000-row table as a mounted view and in Preact.
import { h, render } from "preact";
import { keyed, mount } from "../../dist/adapters/browser/index.js";
import { table, tbody, td, tr } from "../../dist/core/tags/html.js";
import { order } from "./data.js";

const rows = Array.from({ length: 1000 }, (_, index) => order(index));
const [ours, theirs] = [0, 1].map(() => globalThis.document.body.appendChild(globalThis.document.createElement("div")));

const view = mount(ours, () =>
  table(tbody(rows.map((o) => keyed(o.id, tr(td(o.id), td(o.customer), td(o.status), td(o.total)))))),
);
const Rows = () =>
  h(
    "table",
    null,
    h(
      "tbody",
      null,
      rows.map((o) =>
        h(
          "tr",
          { key: o.id },
          h("td", null, o.id),
          h("td", null, o.customer),
          h("td", null, o.status),
          h("td", null, o.total),
        ),
      ),
    ),
  );
const updates = { bulmakit: () => view.update(), preact: () => render(h(Rows), theirs) };

/** Changes one cell, and gives the milliseconds that each takes to show it, layout included. */
globalThis.round = (round) => {
  rows[500].total = `$${round}`;
  const names = round % 2 === 0 ? ["bulmakit", "preact"] : ["preact", "bulmakit"];
  const times = names.map((name) => {
    const start = performance.now();
    updates[name]();
    globalThis.document.body.getBoundingClientRect();
    return [name, performance.now() - start];
  });
  if (ours.textContent !== theirs.textContent || !ours.textContent.includes(`$${round}`))
    throw new Error("The tables differ.");
  return Object.fromEntries(times);
};

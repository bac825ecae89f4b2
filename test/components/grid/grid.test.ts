import { Cell, FixedGrid, Grid, has, is, part } from "bulmakit";
import { it } from "vitest";
import { expectMarkup } from "../elements/expect-markup.js";

const cell = '<div class="cell">a</div>';

it.each([
  [
    "makes cells of loose children",
    Grid("a", Cell(is("col-span-2")).prepare(), () => "a"),
    `<div class="grid">${cell}<div class="cell is-col-span-2"></div>${cell}</div>`,
  ],
  [
    "keeps the count outside and the gaps inside",
    FixedGrid(has("4-cols"), is("gap-2", "row-gap-0.5"), "a"),
    `<div class="fixed-grid has-4-cols"><div class="grid is-gap-2 is-row-gap-0.5">${cell}</div></div>`,
  ],
  ["is never wrapped twice", FixedGrid(Grid("a")), `<div class="fixed-grid"><div class="grid">${cell}</div></div>`],
  [
    "can start empty",
    FixedGrid(part("grid", { id: "x" })),
    '<div class="fixed-grid"><div class="grid" id="x"></div></div>',
  ],
])("a grid %s", (_, grid, html) => expectMarkup(grid, html));

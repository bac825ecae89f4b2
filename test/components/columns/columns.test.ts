import { Box, Column, Columns, is, render } from "bulmakit";
import { expect, it } from "vitest";

it("makes a column of each loose child", () => {
  expect(render(Columns("a", Column(is("2")), Box(), () => null))).toBe(
    '<div class="columns"><div class="column">a</div><div class="column is-2"></div><div class="column"><div class="box"></div></div></div>',
  );
});

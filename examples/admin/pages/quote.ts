import {
  Box,
  Button,
  Column,
  Columns,
  each,
  Field,
  Icon,
  Input,
  is,
  Select,
  Table,
  TableContainer,
  TableHead,
  TableRow,
  has,
} from "bulmakit";
import { bindTo, keyed, live, on } from "bulmakit/browser";
import { DetailList, Switch } from "bulmakit/dashboard";
import { output, td, th } from "bulmakit/html";
import { PRODUCTS } from "../data/catalogue.js";
import { money } from "./formats.js";

interface Line {
  id: number;
  product: keyof typeof PRODUCTS;
  quantity: number | null;
}

const amount = ({ product, quantity }: Line) => PRODUCTS[product] * Math.max(quantity ?? 0, 0);

/** Runs on both sides: the server renders its first state, and the browser takes over from there. */
export const Quote = live(() => {
  let lines: Line[] = [{ id: 1, product: "Desk lamp", quantity: 2 }];
  let lastId = 1;
  const terms = { trade: false };

  const row = (line: Line) =>
    TableRow(
      Select({ "aria-label": "Product" }, bindTo(line, "product"), Object.keys(PRODUCTS)),
      Input({ type: "number", min: 0, "aria-label": "Quantity" }, bindTo(line, "quantity")),
      td(is("vcentered"), has("text-right"), money(amount(line))),
      td(
        is("narrow"),
        Button(
          on("click", () => (lines = lines.filter((other) => other !== line))),
          Icon("xmark", { "aria-label": "Remove" }),
        ),
      ),
    );

  return () => {
    const sum = lines.reduce((sum, line) => sum + amount(line), 0);
    const discount = terms.trade ? sum * 0.15 : 0;
    const add = Button(
      on("click", () => lines.push({ id: ++lastId, product: "Stoneware mug", quantity: 1 })),
      Icon("plus"),
      "Add a line",
    );
    const table = Table(
      is("fullwidth"),
      TableHead("Product", "Quantity", th(has("text-right"), "Amount"), td()),
      each(lines, (line) => keyed(line.id, row(line))),
    );
    return Columns(
      is("desktop"),
      Column(is("two-thirds-desktop"), Box(TableContainer(table), add)),
      Box(
        Field(Switch(bindTo(terms, "trade"), "Trade discount of 15%")),
        DetailList([
          ["Sum", money(sum)],
          ["Discount", money(discount)],
          ["Total", output(money(sum - discount))],
        ]),
      ),
    );
  };
});

import { csvResponse } from "bulmakit/dashboard";
import { expect, it } from "vitest";

const columns = [
  { key: "name", label: "Name" },
  { key: "total", label: "Total", type: "number" },
];
const exported = (locale, marks) =>
  csvResponse({ label: "Orders", locale, columns }, [{ name: "Oak", total: 12.5 }], undefined, marks);

it.each([
  ["fr-CH", undefined, "Oak;12.5"],
  ["ar-MA", undefined, "Oak;12.5"],
  ["fr", undefined, 'Oak;"12,5"'],
  ["en-US", { decimalMark: "," }, 'Oak;"12,5"'],
  ["de-DE", { decimalMark: ".", delimiter: "," }, "Oak,12.5"],
  ["en-US", { delimiter: "\t" }, "Oak\t12.5"],
])("an export in %s with the marks %j has %j", async (locale, marks, line) => {
  expect((await exported(locale, marks).text()).split("\r\n")[1]).toBe(line);
});

it("refuses other marks before it answers", () => {
  expect(() => exported("en", { decimalMark: "-" })).toThrow(
    'The decimalMark of csvResponse() must be "." or ",", and not "-".',
  );
});

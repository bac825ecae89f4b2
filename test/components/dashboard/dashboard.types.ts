// Checked by the compiler, and never run.
import {
  type ChartSpec,
  DataTable,
  Form,
  type FormSpec,
  LineChart,
  parseTableQuery,
  readForm,
  type TablePage,
  type TableSpec,
} from "bulmakit/dashboard";
import * as z from "zod";

const rows = [{ id: 1, name: "A" }];
const spec: TableSpec<(typeof rows)[number]> = {
  label: "T",
  columns: [{ key: "name", label: "Name", cell: (row) => row.name }],
};
export const sorted: "id" | "name" | undefined = parseTableQuery(spec, "").sort?.key;
DataTable({ label: "T", rows, columns: [{ key: "id", label: "Id", href: ({ id }) => `/${id.toFixed()}` }] });
// @ts-expect-error no such property
DataTable({ ...spec, rows, columns: [{ key: "nmae", label: "Name" }] });
// @ts-expect-error money needs a currency
DataTable({ ...spec, rows, columns: [{ key: "id", label: "Id", type: "money" }] });

const schema = z.object({ age: z.number() });
const form: FormSpec<typeof schema> = { schema, fields: { age: { label: "Age", type: "number" } } };
const result = await readForm(form, new FormData());
if (result.ok) result.value.age.toFixed();
Form({ ...form, ...result });
// @ts-expect-error not in the schema
Form({ schema, fields: { aeg: { label: "Age" } } });
// @ts-expect-error a select needs options
Form({ schema, fields: { age: { label: "Age", type: "select" } } });

const nested = z.object({ address: z.object({ city: z.string() }).nullable(), at: z.date() });
Form({ schema: nested, fields: { "address.city": { label: "City" } }, values: { address: { city: "Oslo" } } });
// @ts-expect-error not in the schema
Form({ schema: nested, fields: { "address.cty": { label: "City" } } });

DataTable({ ...spec, rows: async () => ({ rows, total: "12" }) });
DataTable({ ...spec, rows: () => ({ rows, more: true }), rowKeys: ["id", "name"] });
LineChart({ label: "A", labels: [new Date()], series: [{ name: "S", values: ["1", 2n, null] }] });

// What programs read keeps its types.
declare const page: TablePage<(typeof rows)[number]>, chart: ChartSpec;
export const total: number = page.total;
export const filter: string | number | undefined = parseTableQuery(spec, "").filters.name;
export const point: number | null | undefined = chart.series[0]?.values[0];
export const key: string | number | undefined = spec.rowKey && rows[0]?.[spec.rowKey];

// Checked by the compiler, and never run.
import { DataTable, Form, parseTableQuery, readForm, type FormSpec, type TableSpec } from "bulmakit/dashboard";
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

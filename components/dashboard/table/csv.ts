import { kindFor } from "../values/kinds.js";
import { plainText } from "../values/text.js";
import { settingOf, shownColumns, valueOf } from "./columns.js";
import { type CsvMarks, csvMarks } from "./csv-marks.js";
import type { TableColumn, TableSpec } from "./table-spec.js";

const CHUNK = 16_384;

/** A spreadsheet runs text that starts like a formula, even in quotes. After an apostrophe it stays text. */
function asText(text: string): string {
  return /^([\t\r]|[\s\0]*[=+\-@＝＋－＠])/.test(text) ? `'${text}` : text;
}

/** Returns a function that writes a column's values so that a spreadsheet reads numbers and dates as such. */
function exporter<Row>(column: TableColumn<Row>, spec: TableSpec<Row>, mark: string): (value: unknown) => string {
  const kind = kindFor(column, settingOf(column, spec));
  return (value) => {
    const typed = kind.typed(value);
    if (typeof typed === "object") return typed.decimal.replace(".", mark);
    return typed ?? asText(kind.show(value) ?? plainText(value));
  };
}

async function* lines<Row>(
  spec: TableSpec<Row>,
  rows: Iterable<Row> | AsyncIterable<Row>,
  { decimalMark, delimiter }: ReturnType<typeof csvMarks>,
): AsyncGenerator<string, void> {
  // Loaded here, since it needs Node's `Buffer`, and the rest of the dashboard runs anywhere.
  const { stringify } = await import("csv-stringify/sync");
  const options = {
    delimiter,
    record_delimiter: "windows",
    quoted_match: /[,;\t\r\n]|^ID$/,
  } as const;
  const fields = shownColumns(spec).map((column) => [column, exporter(column, spec, decimalMark)] as const);

  // Without the byte-order mark, Excel does not read the file as UTF-8.
  let start = "\ufeff";
  let records = [fields.map(([{ label }]) => asText(label))];
  let size = 0;
  for await (const row of rows) {
    const record = fields.map(([column, write]) => write(valueOf(column, row)));
    records.push(record);
    size += record.reduce((sum, field) => sum + field.length + 1, 0);
    if (size < CHUNK) continue;
    yield start + stringify(records, options);
    [start, records, size] = ["", [], 0];
  }
  yield start + stringify(records, options);
}

function attachment(filename: string): string {
  const encoded = encodeURIComponent(filename.replace(/\p{Cs}/gu, "_")).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return `attachment; filename="${filename.replace(/[^\w .-]/g, "_")}"; filename*=UTF-8''${encoded}`;
}

/**
 * Streams rows as a CSV download with the table's columns. Rows are read only as fast as the client takes them.
 * @example csvResponse(orders, allOrders(parseTableQuery(orders, request.url)), "orders.csv")
 */
export function csvResponse<Row>(
  spec: TableSpec<Row>,
  rows: Iterable<Row> | AsyncIterable<Row>,
  filename = `${spec.label}.csv`,
  marks: CsvMarks = {},
): Response {
  const chunks = lines(spec, rows, csvMarks(spec, marks));
  const encoder = new TextEncoder();
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const step = await chunks.next();
        if (step.done) controller.close();
        else controller.enqueue(encoder.encode(step.value));
      },
      cancel: async () => void (await chunks.return()),
    },
    { highWaterMark: 0 },
  );
  return new Response(body, {
    headers: { "content-type": "text/csv; charset=utf-8", "content-disposition": attachment(filename) },
  });
}

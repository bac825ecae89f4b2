// Mistakes that people make, each with what the compiler's message must mention.

export const IMPORTS = `
  import { Box, Button, Card, Columns, Document, fa, has, Icon, Input, is, Menu, MenuLink, Pagination } from "bulmakit";
  import { Table, TabPanel, Tabs, Tag, Title, type Content } from "bulmakit";
  import { admin } from "bulmakit/admin";
  import { Avatar, Badge, BarChart, ConfirmDialog, DataTable, DateRange, DetailList, DonutChart } from "bulmakit/dashboard";
  import { Drawer, Dropzone, Form, LineChart, PageHeader, Rating, Slider, Stat, Steps, Tree, Wizard } from "bulmakit/dashboard";
  import { a, div, input, td } from "bulmakit/html";
  import { circle } from "bulmakit/svg";
  declare const schema: import("@standard-schema/spec").StandardSchemaV1<{ a: string }>;
  declare const db: import("kysely").Kysely<Shop>;
  interface Order { id: number; name: string; placed: Date }
  interface Shop { orders: { id: number; total: number } }
  declare const rows: Order[];
  const user = () => "A";
  const Note = ({ children }: { tone: "calm" | "loud"; children?: Content }) => <p>{children}</p>;
`;

const table = (column, more = "") => `DataTable({ label: "A", rows, columns: [{ ${column} }]${more} })`;
const ID = 'key: "id", label: "Id"';
const field = (options) => `Form({ schema, fields: { a: { ${options} } } })`;
const resource = (options) => `admin({ db, user, resources: { orders: { ${options} } } })`;

const IN_CALLS = [
  ['a({ hreff: "/" })', "hreff"],
  ['Button({ hreff: "/" })', "hreff"],
  ['div({ href: "/" })', "href"],
  ['Box({ className: "a" })', "className"],
  ["circle({ radius: 1 })", "radius"],
  ['input({ disabled: "yes" })', "boolean"],
  ["Input({ stepers: true })", "stepers"],
  ['Button({ onclick: "go()" })', "Trusted"],
  ["Button({ onClick: () => {} })", "onClick"],
  ["Box({ style: 4 })", "StyleValue"],
  ["td(new Date())", "Date"],
  ['Box([{ name: "a" }])', "name"],
  ['Button(is("primry"))', "primry"],
  ['Box(is("primary"))', "primary"],
  ['Box(has("text-centred"))', "text-centred"],
  ['Icon("chek")', "chek"],
  ['fa("chek")', "chek"],
  ['Title("Orders")', "Orders"],
  ["Pagination(1, 5)", "PaginationPart"],
];

const IN_DASHBOARDS = [
  ['DetailList(["Album", Tag("War")])', "Detail"],
  ['DetailList({ Album: "War" })', "Album"],
  ['DetailList([{ label: "Album", value: "War" }])', "Detail"],
  ['DetailList([["Total", 1, { type: "mony" }]])', "mony"],
  [table('key: "idd", label: "Id"'), "idd"],
  [table('key: "id"'), "label"],
  [table('key: "id", title: "Id"'), "title"],
  [table(`${ID}, type: "currency"`), "currency"],
  [table(`${ID}, sortabel: true`), "sortabel"],
  [table(`${ID}, href: "/orders"`), "string"],
  [table(`${ID}, cell: (row) => row.placed`), "Date"],
  [table(`${ID}, cell: (row) => row.nmae`), "nmae"],
  [table(`${ID}, filter: true`), "true"],
  [table(ID, ', sort: "id"'), "string"],
  [table(ID, ", rowActions: [{ label: 'Edit', href: '/' }]"), "row"],
  [table(ID, ", rowActions: () => [{ label: 'Edit', url: '/' }]"), "url"],
  [table(ID, ", bulkActions: [{ label: 'Ship' }]"), "post"],
  ['DataTable({ label: "A", rows, columns: ["id"] })', "string"],
  [`DataTable({ label: "A", data: rows, columns: [] })`, "data"],
  [`DataTable({ rows, columns: [{ ${ID} }] })`, "label"],
  [field('type: "txt"'), "txt"],
  [field('label: "A", requried: true'), "requried"],
  [field('label: "A", placeholder: 1'), "placeholder"],
  [field('label: "A", attributes: { maxLength: 5 }'), "maxLength"],
  [field('label: "A", type: "select", options: "a,b"'), "string"],
  ['Form({ schema, fields: { b: { label: "B" } } })', "'b'"],
  ['Form({ fields: { a: { label: "A" } } })', "schema"],
  ['Form({ schema, fields: [{ name: "a", label: "A" }] })', "name"],
  ["Wizard({ schema, fields: {}, steps: [] })", "steps"],
  ['Stat({ title: "Orders", value: 1 })', "title"],
  ['Stat({ label: "Orders", value: new Date() })', "Date"],
  ['Stat({ label: "Orders", value: 1, format: "currency" })', "string"],
  ['Stat("Orders", 1)', "string"],
  ['LineChart({ label: "A", labels: ["a"], series: [1, 2] })', "number"],
  ['BarChart({ label: "A", labels: ["a"], series: [{ name: "A", data: [1] }] })', "data"],
  ['DonutChart({ label: "A", slices: [{ name: "A", value: 1 }] })', "name"],
  ['Tree([{ text: "A" }])', "text"],
  ['Avatar({ name: "A" })', "name"],
  ['Badge("3")', "string"],
  ['Steps("One", "Two")', "string"],
  ['Drawer({ id: "a" })', "string"],
  ['Drawer("A", { hreff: "/" })', "hreff"],
  ["Dropzone({ maxSize: 1 })", "maxSize"],
  ["Rating(3, { stars: 5 })", "stars"],
  ["Slider([1, 5])", "number[]"],
  ['DateRange({ start: "2030-01-01" })', "start"],
  ['ConfirmDialog({ title: "Sure?", action: "/" })', "action"],
  ['PageHeader({ title: "A" })', "string"],
];

const IN_THE_ADMIN = [
  ["admin({ db, resources: {} })", "user"],
  ["admin({ database: db, user, resources: {} })", "database"],
  ['admin({ db: "shop.db", user, resources: {} })', "string"],
  ["admin({ db, user, resources: { ordres: { fields: {} } } })", "ordres"],
  ['admin({ db, user, resources: ["orders"] })', "string[]"],
  [resource(""), "fields"],
  [resource("feilds: {}"), "feilds"],
  [resource('fields: ["id"]'), "string"],
  [resource("fields: { totl: {} }"), "totl"],
  [resource('fields: { total: { type: "currency" } }'), "currency"],
  [resource("fields: { total: { readOnlyy: true } }"), "readOnlyy"],
  [resource('fields: { id: {} }, list: "id"'), "string"],
  [resource('fields: {}, icon: "shoping-cart"'), "shoping-cart"],
  [resource("fields: {}, can: { edit: true }"), "edit"],
  [resource("fields: {}, scope: () => ({ totl: 1 })"), "totl"],
  [resource('fields: {}, figures: { revenue: { sum: "totl" } }'), "totl"],
  [resource('fields: {}, figures: { revenue: { summ: "total" } }'), "summ"],
  [resource("fields: {}, figures: { paid: { where: { totl: 1 } } }"), "totl"],
  [resource('fields: {}, sections: [{ label: "A", fields: ["totl"] }]'), "totl"],
  [resource('fields: { total: { colors: { a: "red" } } }'), "red"],
  [resource('fields: {}, sort: "id"'), "string"],
  [resource('fields: {}, actions: { ship: { label: "Ship" } }'), "run"],
];

const IN_JSX = [
  ['<a hreff="/" />', "hreff"],
  ['<div className="a" />', "className"],
  ['<label htmlFor="a" />', "htmlFor"],
  ["<dvi />", "dvi"],
  ['<input disabled="yes" />', "boolean"],
  ["<td>{new Date()}</td>", "Date"],
  ["<p>{rows[0]}</p>", "Order"],
  ["<p>{rows}</p>", "Order"],
  ["<p>Placed {rows[0]!.placed}</p>", "Date"],
  ['<Button is="primry" />', "primry"],
  ['<Button is={["link", "smal"]} />', "smal"],
  ['<Box is="primary" />', "primary"],
  ['<Box has="text-centred" />', "text-centred"],
  ['<Button color="primary">Save</Button>', "color"],
  ["<Button onClick={() => {}}>Save</Button>", "onClick"],
  ['<Button with="Save" />', "Save"],
  ['<Icon name="chek" />', "chek"],
  ['<Icon icon="check" />', "icon"],
  ["<Title>Orders</Title>", "size"],
  ['<Title size="3">Orders</Title>', "string"],
  ['<MenuLink to="/">Home</MenuLink>', "to"],
  ["<TabPanel>Text</TabPanel>", "label"],
  ["<PageHeader>Orders</PageHeader>", "title"],
  ["<Badge>3</Badge>", "count"],
  ['<Avatar src="/a.png" />', "name"],
  ['<Note tone="quiet" />', "quiet"],
  ['<Stat title="Orders" value={1} />', "label"],
  ['<DetailList entries={["Album", Tag("War")]} />', "Detail"],
  ['<DataTable label="A" rows={rows} columns={[{ key: "idd", label: "Id" }]} />', "idd"],
  ['<DataTable label="A" data={rows} columns={[]} />', "data"],
  ["<DataTable rows={rows} columns={[]} />", "label"],
  ['<Form schema={schema} fields={{ a: { label: "A", type: "txt" } }} />', "txt"],
  ['<Form fields={{ a: { label: "A" } }} />', "schema"],
  ['<LineChart label="A" labels={["a"]} series={[1, 2]} />', "number"],
];

export const MISTAKES = [...IN_CALLS, ...IN_DASHBOARDS, ...IN_THE_ADMIN, ...IN_JSX];

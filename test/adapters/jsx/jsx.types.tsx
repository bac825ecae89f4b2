/** @jsxImportSource bulmakit */
import * as kit from "bulmakit";
import {
  Box,
  Button,
  component,
  type Content,
  Document,
  Element,
  Icon,
  is,
  type Item,
  Menu,
  MenuLink,
  Title,
} from "bulmakit";
import { ContextMenu, on } from "bulmakit/browser";
import * as dashboard from "bulmakit/dashboard";
import { Avatar, DataTable, Drawer, Form, Popover, Tooltip } from "bulmakit/dashboard";
import type { JSX } from "bulmakit/jsx-runtime";
import * as z from "zod";

declare const isBusy: boolean;
declare const rows: { id: number; name: string }[];

const Note = ({ children }: { children?: Content }): JSX.Element => <p class="note">{children}</p>;
const Text = ({ count }: { count: number }) => count > 0 && `${count}`;
const Late = async () => <i>{await Promise.resolve("A")}</i>;
const Chip = component<"compact">("span.chip");
class Panel extends Element {
  constructor(...items: Item[]) {
    super("section", ...items);
  }
}

export const menu = (
  <Menu>
    <MenuLink href="/a">A</MenuLink>
  </Menu>
)
  .with({ id: "a" })
  .clone()
  .prepare();

export const right = (
  <Document class="app">
    <kit.PageTitle>Orders {1}</kit.PageTitle>
    <kit.Language code="en" />
    <kit.LocalAssets base="/assets" />
    <kit.OpenGraph title="A" />
    <Title size={3} is="spaced" has={["text-centered", isBusy && "text-grey"]} />
    <Button is={["link", isBusy && "loading"]} href="/" hx-get="/" with={[kit.opensModal("a"), on("click", () => {})]}>
      <Icon name="check" is="small" />
      {is("rounded")}
    </Button>
    {rows.map(({ id }) => (
      <Note key={id}>{id}</Note>
    ))}
    <Text count={1} />
    <Late />
    <Chip is="compact" />
    <Panel id="a">{menu}</Panel>
    <svg viewBox="0 0 1 1">
      <circle r={1} />
    </svg>
    <my-chart points="1,2" is="small">
      {(scope) => scope.url}
    </my-chart>
    <kit.Progress value={1} />
    <kit.Pagination page={1} pageCount={2} linkTo={(page) => `?page=${page.toFixed()}`} is="centered" />
    <kit.Pagination>
      <kit.PaginationNext href="/" />
    </kit.Pagination>
    <kit.Input type="password" showable />
    <Avatar name={["A", "B"]} max={1} />
    <Drawer title="A" id="a" href="/a" is="large" />
    <Tooltip hint="A">B</Tooltip>
    <Popover label={<Icon name="filter" />}>B</Popover>
    <ContextMenu area="A">B</ContextMenu>
    <dashboard.ActionButton label="A" post="/a" confirm="B" is="small" />
    <DataTable
      label="A"
      rows={rows}
      columns={[{ key: "name", label: "A", cell: ({ id }) => <b>{id.toFixed()}</b> }]}
      id="a"
    />
    <Form schema={z.object({ a: z.string() })} fields={{ a: { label: "A" } }} action="/a">
      <Button>Save</Button>
    </Form>
  </Document>
);

// @ts-expect-error -- a box has no colour
export const color = <Box is="primary" />;
// @ts-expect-error -- nor as a child
export const child = <Box>{is("primary")}</Box>;
// @ts-expect-error -- it is not one of the component's own
export const own = <Chip is="compct" />;
// @ts-expect-error -- that is a popover's prop
export const hint = <Tooltip label="A" />;
// @ts-expect-error -- it takes no children
export const language = <kit.Language code="en">A</kit.Language>;
// @ts-expect-error -- the schema has no such field
export const field = <Form schema={z.object({ a: z.string() })} fields={{ b: { label: "B" } }} />;
// @ts-expect-error -- it needs its links
export const pages = <kit.Pagination page={1} pageCount={2} />;

/** @jsxImportSource bulmakit */
import * as kit from "bulmakit";
import {
  Box,
  Button,
  component,
  Document,
  Element,
  Icon,
  is,
  Menu,
  MenuLink,
  render,
  renderAsync,
  Title,
} from "bulmakit";
import { DataTable, Form, readForm, Stat } from "bulmakit/dashboard";
import { p } from "bulmakit/html";
import { describe, expect, it } from "vitest";
import * as z from "zod";

const same = (fromJsx, fromCalls) => expect(render(fromJsx, { url: "/a" })).toBe(render(fromCalls, { url: "/a" }));

it("builds what calls do, and mixes with them", () => {
  const Note = ({ children }) => <p class="note">{children}</p>;
  same(
    <Box>
      <Title size={3}>Orders</Title>
      <Note>{7}</Note>
      <Button is="link" disabled>
        <Icon name="check" />
        Save
      </Button>
      {p(<b>Mixed</b>)}
    </Box>,
    Box(
      Title(3, "Orders"),
      p({ class: "note" }, 7),
      Button(is("link"), { disabled: true }, Icon("check"), "Save"),
      p(kit.el("b", "Mixed")),
    ),
  );
});

it("gives elements that have with, clone and prepare", () => {
  const menu = (
    <Menu>
      <MenuLink href="/a">A</MenuLink>
    </Menu>
  );
  same(menu.clone().with(<MenuLink href="/b">B</MenuLink>), Menu(MenuLink("/a", "A"), MenuLink("/b", "B")));
  same(menu.prepare(), Menu(MenuLink("/a", "A")));
});

it("gives them to fragments too, and to components that return text, a list or nothing", () => {
  const Gives = ({ result }) => result;
  for (const node of [<>A</>, <Gives result="A" />, <Gives result={[null, "A"]} />]) {
    expect([render(node.clone().with("B")), render(node.prepare())]).toEqual(["AB", "A"]);
  }
  expect(render(<Gives result={null} />)).toBe("");
});

it("lets a component arrange what fragments and other components give", () => {
  const Links = () => (
    <>
      <MenuLink href="/a">A</MenuLink>
      <MenuLink href="/b">B</MenuLink>
    </>
  );
  same(
    <Menu>
      <Links />
    </Menu>,
    Menu(MenuLink("/a", "A"), MenuLink("/b", "B")),
  );
});

it("takes a spec's options as props, and the other props as attributes", async () => {
  const table = { label: "Rows", columns: [{ key: "id", label: "Id" }], rows: [{ id: 1 }] };
  same(<DataTable {...table} id="rows" is="hidden-mobile" />, DataTable(table, { id: "rows" }, is("hidden-mobile")));
  same(
    <Stat label="Orders" value={0}>
      <Icon name="box" />
    </Stat>,
    Stat({ label: "Orders", value: 0 }, Icon("box")),
  );
  same(Document(<kit.OpenGraph title="A" image:alt="B" />), Document(kit.OpenGraph({ title: "A", "image:alt": "B" })));
  const spec = { schema: z.object({ name: z.string() }), fields: { name: { label: "Name" } } };
  const failed = await readForm(spec, new URLSearchParams());
  same(<Form {...spec} {...failed} action="/save" />, Form({ ...spec, ...failed }, { action: "/save" }));
});

it("takes other modifiers in `with`, or among the children", () => {
  const expected = Button(kit.opensModal("help"), kit.spacing("mt-4"), "Help");
  same(<Button with={[kit.opensModal("help"), false, kit.spacing("mt-4")]}>Help</Button>, expected);
  same(
    <Button>
      {kit.opensModal("help")}
      {kit.spacing("mt-4")}Help
    </Button>,
    expected,
  );
  same(<div with={{ is: "fancy-list" }} />, kit.el("div", { is: "fancy-list" }));
});

it("takes an app's own components, of each kind", async () => {
  const Chip = component("span.chip", (children) => ["#", children]);
  class Card extends Element {
    constructor(...items) {
      super("section.card", ...items);
    }
  }
  const Late = async ({ text }) => <i>{await text}</i>;
  const page = (
    <Card id="a">
      <Chip is="small">A</Chip>
      <Late text="B" />
      {(scope) => scope.url}
    </Card>
  );
  expect(await renderAsync(page, { url: "/c" })).toBe(
    '<section class="card" id="a"><span class="chip is-small">#A</span><i>B</i>/c</section>',
  );
});

it("ignores a key, also after a spread, and leaves the app's lists as they are", () => {
  const [attributes, list] = [{ id: "a" }, Object.freeze([null, 1, "B"])];
  expect(
    render([
      <p key="1">{list}</p>,
      <p {...attributes} key="2">
        A{list}
      </p>,
    ]),
  ).toBe('<p>1B</p><p id="a">A1B</p>');
});

it("writes booleans, zero and SVG's names as a browser needs them", () => {
  expect(
    render(
      <a download target={false} hidden={false} aria-hidden={false}>
        {[false, 0, null]}
        <svg viewBox="0 0 1 1" />
      </a>,
    ),
  ).toBe('<a download aria-hidden="false">0<svg viewBox="0 0 1 1"></svg></a>');
});

it("makes one text of text with values in it, and keeps the items of a list apart", () => {
  const [isNew, names] = [false, ["A", "B"]];
  same(
    <kit.Select>
      Page {1} of{isNew && " new"} {2n}
    </kit.Select>,
    kit.Select("Page 1 of 2"),
  );
  same(
    <Menu>
      Shop {"A"}
      <MenuLink href="/a">A</MenuLink>More
    </Menu>,
    Menu("Shop A", MenuLink("/a", "A"), "More"),
  );
  same(
    <kit.Columns>
      <>Total: {3}</>
    </kit.Columns>,
    kit.Columns("Total: 3"),
  );
  same(<kit.Select>{names}</kit.Select>, kit.Select("A", "B"));
  same(<kit.Select>None{names}</kit.Select>, kit.Select("None", "A", "B"));
});

it("keeps text as text", () => {
  const typed = '"><script>';
  expect(
    render(
      <a href="javascript:go()" title={typed}>
        {typed}
      </a>,
    ),
  ).toBe('<a href="about:invalid" title="&quot;&gt;&lt;script&gt;">"&gt;&lt;script&gt;</a>');
  expect(() => render(<script>{typed}</script>)).toThrow("holds code");
});

describe("refuses", () => {
  const [data, Missing, Selector] = [{ id: 1 }, undefined, "a[href=/]"];
  it.each([
    [() => <p>{data}</p>, "<p> cannot take an Object. Turn data into a string, and give attributes as props."],
    [() => <Title size={1}>A{[[data]]}</Title>, "<Title> cannot take an Object."],
    [() => <p>{new Set([data])}</p>, "<p> cannot take an Object."],
    [() => <>{data}</>, "<> cannot take an Object."],
    [() => <p with="Text" />, '"with" on <p> takes modifiers. Put content between the tags.'],
    [() => <p with={<b />} />, '"with" on <p> takes modifiers.'],
    [() => <p title={<b />} />, '"title" on <p> cannot take an Element.'],
    [() => <p className="a" />, '<p> has no "className". Attributes have their names from HTML: "class".'],
    [() => <input defaultValue="a" />, 'Attributes have their names from HTML: "value".'],
    [() => <path strokeWidth={2} />, 'Attributes have their names from HTML: "stroke-width".'],
    [() => <p onclick="go()" />, "holds code"],
    [
      () => <Button onClick={() => {}} />,
      '"onClick" on <button> cannot take a handler. In a browser, use with={on("click", …)}.',
    ],
    [
      () => <p dangerouslySetInnerHTML={{ __html: "<b>" }} />,
      '<p> has no "dangerouslySetInnerHTML". Put raw(html) between the tags.',
    ],
    [() => <kit.Description>Text</kit.Description>, "<Description> takes no children, and no props but these: text."],
    [() => <kit.Canonical name="/a" />, "<Canonical> takes no children, and no props but these: href."],
    [() => <Missing />, "A tag in JSX cannot take undefined. Check that its component is imported."],
    [() => <Selector />, '"a[href=/]" is not a tag name.'],
  ])("mistake %#", (make, message) => expect(make).toThrow(message));
});

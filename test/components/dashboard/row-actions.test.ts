import { provide, render } from "bulmakit";
import { DataTable, HiddenFields } from "bulmakit/dashboard";
import { describe, expect, it } from "vitest";
import { axeViolations, useBrowser } from "../../support/browser.js";
import { findAll } from "../../support/dom.js";

const { show } = useBrowser();
const rows = [{ name: "One" }, { name: '<b> "Two"' }];
const columns = [{ key: "name", label: "Name", sortable: true }];
const rowActions = ({ name }) => [
  { label: "Ship", icon: "truck", post: `/ship/${name.length}`, confirm: `Ship ${name}?` },
  { label: "Copy", icon: "copy", post: `/copy/${name.length}` },
  { label: "Delete", post: `/delete/${name.length}`, confirm: `Delete ${name}?`, danger: true },
];
const table = provide(HiddenFields, { token: "t" }, DataTable({ label: "Things", columns, rows, rowActions }));

describe.each([true, false])("with JavaScript %s", (javaScriptEnabled) => {
  const asking = javaScriptEnabled ? "dialog:modal" : "form:popover-open";

  async function open() {
    const page = await show(table, { javaScriptEnabled });
    const posts = [];
    await page.route(/\/(ship|copy|delete)\//, (route) => {
      posts.push(
        `${route
          .request()
          .url()
          .replace(/.*?\d\//, "/")} ${route.request().postData()}`,
      );
      return route.fulfill({ status: 204 });
    });
    await page.goto(`${page.url()}?sort=name`);
    return { page, posts };
  }

  it("each row asks its own question, and only a yes posts, with the table's state and the hidden fields", async () => {
    const { page, posts } = await open();
    await page.getByRole("button", { name: "Delete One" }).click();
    expect(await page.textContent(asking)).toContain("Delete One?");
    await page.keyboard.press("Escape");
    expect([await page.locator(asking).count(), await page.getAttribute(":focus", "aria-label")]).toEqual([
      0,
      "Delete One",
    ]);

    await page.getByRole("button", { name: 'Ship <b> "Two"' }).click();
    expect(await page.textContent(asking)).toContain('Ship <b> "Two"?');
    if (javaScriptEnabled) expect(await axeViolations(page, {}, "dialog")).toEqual([]);
    await page.locator(asking).getByRole("button", { name: "Ship" }).click();
    await expect.poll(() => posts).toEqual(["/ship/9?sort=name token=t"]);
  });

  it("an action with no question posts at once", async () => {
    const { page, posts } = await open();
    await page.getByRole("button", { name: "Copy One" }).click();
    await expect.poll(() => posts).toEqual(["/copy/3?sort=name token=t"]);
  });
});

it("has one dialog however many rows ask, and none if none does", () => {
  const dialogs = (rowActions) =>
    findAll(render(DataTable({ label: "T", columns, rows, rowActions }), { url: "/" }), "dialog");
  expect([dialogs(rowActions).length, dialogs(() => [{ label: "Open", href: "/" }]).length]).toEqual([1, 0]);
});

it("gives each row its own links and actions, and checks their addresses", () => {
  const html = render(
    DataTable({
      label: "T",
      columns: [{ key: "name", label: "Name", href: ({ name }) => name }],
      rows: [{ name: "/a" }, { name: "" }, { name: "javascript:go()" }],
      rowActions: ({ name }) => [
        name === "" ? { label: "Add", post: "javascript:go()" } : { label: "Go", icon: "pen", href: name },
      ],
    }),
  );
  expect(html.match(/(href|action)="[^"]*"/g)).toEqual([
    ...['href="/a"', 'href="/a"', 'action="about:invalid"'],
    ...['href="about:invalid"', 'href="about:invalid"'],
  ]);
});

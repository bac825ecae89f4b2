// Every way in which a save can fail after the typing.
import { Button, Modal, TabPanel, Tabs } from "bulmakit";
import { admin } from "bulmakit/admin";
import { Accordion, AccordionItem, Form } from "bulmakit/dashboard";
import { handler } from "bulmakit/server";
import { beforeEach, expect, it, onTestFinished } from "vitest";
import * as z from "zod";
import { useDatabase } from "../../../admin/suite/database.js";
import { listen } from "../../../support/listen.js";

export function lostSaves(person) {
  const database = useDatabase("sqlite");
  const valuesOf = (selector) =>
    person.run((all) => [...document.querySelectorAll(all)].map(({ value }) => value), selector);
  const entered = () => valuesOf("[name=note], [name$='.item']").catch(() => []);
  const storage = () => person.run(() => JSON.stringify({ ...sessionStorage, ...localStorage }));

  beforeEach(() =>
    database.run(`drop table if exists lines;
      drop table if exists orders;
      create table orders (id COUNTER, note text, password text);
      create table lines (id COUNTER, order_id int not null references orders on delete cascade, item text);
      insert into orders values (1, 'Old', 'stored');
      insert into lines values (1, 1, 'Desk')`),
  );

  /** An admin whose form has been typed in. Its sign-in is another program's page, with none of the kit's scripts. */
  async function typed() {
    const site = { user: { id: 1 }, mayUpdate: true, isDown: false };
    const pages = await admin({
      db: database.db,
      user: () => site.user,
      signIn: ({ url, method }) => `/sign-in?next=${method === "GET" ? new URL(url).pathname : "/"}`,
      resources: {
        orders: {
          fields: { note: { type: "text" }, password: {} },
          rows: { lines: {} },
          can: { update: () => site.mayUpdate },
        },
        lines: { fields: { item: {} }, can: true },
      },
    });
    const html = (text, status) => new Response(text, { status, headers: { "content-type": "text/html" } });
    const server = await listen(
      handler((request) => {
        const { pathname, searchParams } = new URL(request.url);
        if (site.isDown) return html("<p>Bad gateway", 502);
        return pathname === "/sign-in"
          ? html(`<a id="in" href="${searchParams.get("next")}">Sign in</a>`, 200)
          : pages(request);
      }),
    );
    onTestFinished(server.close);
    await person.visit(`${server.origin}/orders/1/edit`);
    for (const [selector, text] of [
      ["[name=note]", "er"],
      ["[name=password]", "hush"],
    ]) {
      await person.click(selector);
      await person.type(text);
    }
    await person.click(".bk-add-row");
    await person.type("Mug");
    return Object.assign(site, { origin: server.origin, save: () => person.follow(".bk-form .buttons [type=submit]") });
  }
  const TYPED = ["Older", "Desk", "Mug"];

  it("after the session has ended, its owner gets the input back, with no password, and can save it", async () => {
    const site = await typed();
    site.user = undefined;
    await site.save();
    expect([/Older/.test(await storage()), /hush|stored/.test(await storage())]).toEqual([true, false]);
    site.user = { id: 1, since: "now" };
    await person.click("#in");
    await expect.poll(entered, { timeout: 20_000 }).toEqual(TYPED);
    expect(await person.texts("[role=alert]")).toEqual([expect.stringContaining("was not saved")]);
    await site.save();
    expect(await database.column("select note || password from orders union all select item from lines")).toEqual([
      "Olderstored",
      "Desk",
      "Mug",
    ]);
    expect(await storage()).not.toContain("Older");
  });

  it("another user who signs in there gets none of it, and it is gone", async () => {
    const site = await typed();
    site.user = undefined;
    await site.save();
    site.user = { id: 2 };
    await person.follow("#in");
    expect([await entered(), (await storage()).includes("Older")]).toEqual([["Old", "Desk"], false]);
  });

  it("what was saved does not come back", async () => {
    const site = await typed();
    await site.save();
    await database.run("update orders set note = 'Newer'");
    await person.visit(`${site.origin}/orders/1/edit`);
    expect([await entered(), await person.texts("[role=alert]")]).toEqual([["Newer", "Desk", "Mug"], []]);
  });

  it.each([
    ["the permission", (site) => (site.mayUpdate = false), "You may not save this."],
    ["the record", () => database.run("delete from orders"), "This record is no longer there"],
  ])("when %s is gone, the form comes back with the input", async (_, take, message) => {
    const site = await typed();
    await take(site);
    await site.save();
    expect([await entered(), (await person.texts(".bk-summary")).join()]).toEqual([
      TYPED,
      expect.stringContaining(message),
    ]);
  });

  it("Back after a save does not say that it failed", async () => {
    const site = await typed();
    await site.save();
    await person.run(() => void setTimeout(() => history.back()));
    await expect
      .poll(() => person.run(() => `${document.readyState} ${location.pathname}`).catch(String))
      .toBe("complete /orders/1/edit");
    expect([await person.texts("[role=alert]"), await storage()]).toEqual([[], expect.not.stringContaining("Older")]);
  });

  it("Back from a proxy's error page has the input", async () => {
    const site = await typed();
    site.isDown = true;
    await site.save();
    site.isDown = false;
    await person.run(() => void setTimeout(() => history.back()));
    await expect.poll(entered, { timeout: 20_000 }).toEqual(TYPED);
  });

  const failed = () =>
    Form(
      { schema: z.object({ name: z.string() }), fields: { name: { label: "Name" } }, errors: { name: "Taken." } },
      Button("Save"),
    );

  // A function is rendered too late for what folds to know of its error.
  it.each([
    ["a tab", (form) => Tabs(TabPanel("One", "First"), TabPanel("Two", form))],
    ["an accordion", (form) => Accordion(AccordionItem("One", { open: true }, "First"), AccordionItem("Two", form))],
    ["a modal", (form) => Modal({ "aria-label": "Edit" }, form)],
  ])("an error in %s is in sight, and has the focus", async (_, fold) => {
    for (const form of [failed(), () => failed()]) {
      await person.show(fold(form));
      await expect.poll(() => person.sees(".bk-summary")).toBe(true);
      await expect.poll(() => person.run(() => document.activeElement.matches(".bk-summary"))).toBe(true);
    }
  });
}

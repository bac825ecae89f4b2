import { de } from "bulmakit/words/de";
import { beforeEach, expect, it } from "vitest";
import { findAll, textOf } from "../../support/dom.js";
import { IN_SHOP, shopResources, stockShop } from "./shop.js";
import { open } from "./visitor.js";

export function pages(database) {
  beforeEach(() => stockShop(database));
  const shop = (orders, options) => open(database, shopResources(IN_SHOP, orders), options);

  it.each([
    [{ singular: "Order" }, undefined, ["New order", "Edit Order 1"]],
    [{ singular: "VAT return" }, undefined, ["New VAT return", "Edit VAT return 1"]],
    [{}, undefined, ["New: Orders", "Edit Orders 1"]],
    [{ singular: "Auftrag" }, de, ["Auftrag anlegen", "Auftrag 1 bearbeiten"]],
    [{ singular: "Order" }, { create: "Ny", edit: "Redigera" }, ["Ny: Order", "Redigera: Order 1"]],
  ])("titles the forms of %j", async (orders, words, expected) => {
    const visitor = await shop(orders, { words });
    expect([
      ...(await visitor.get("/orders/new")).texts("h1"),
      ...(await visitor.get("/orders/1/edit")).texts("h1"),
    ]).toEqual(expected);
  });

  it("lets a list's title lead, with its other links quiet and its options as tags", async () => {
    const resources = shopResources(IN_SHOP);
    resources.orders.fields.status.colors = { paid: "success" };
    const visitor = await open(database, resources);
    const quiet = async (path) => findAll((await visitor.get(path)).html, ".has-text-inherit").map(textOf);
    expect([await quiet("/customers"), await quiet("/orders")]).toEqual([
      ["1", "2"],
      ["Café Ünal", "100%_Books"],
    ]);
    const tags = findAll((await visitor.get("/orders?size=2")).html, ".tag");
    expect(tags.map((tag) => [textOf(tag), tag.attributes.class])).toEqual([
      ["Open", "tag is-light"],
      ["Paid", "tag is-success is-light"],
    ]);
  });

  it("shows sections on a record's page and in its form, without one whose fields are hidden", async () => {
    const resources = shopResources(IN_SHOP);
    resources.customers.sections = [
      { label: "Contact", fields: ["email"] },
      { label: "Standing", fields: ["rating"] },
    ];
    const visitor = await open(database, resources);
    expect((await visitor.get("/customers/1")).texts(".card")).toEqual([
      "CustomersID1NameCafé Ünal",
      "ContactEmaila@example.com",
    ]);
    expect((await visitor.get("/customers/1/edit")).texts(".bk-form-section")).toEqual(["ContactEmail"]);
    expect((await visitor.save("/customers/1/edit", { email: "b@example.com" })).status).toBe(303);
  });
}

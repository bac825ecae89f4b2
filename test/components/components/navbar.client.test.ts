import { asTag, is, Navbar, NavbarBrand, NavbarBurger, NavbarDropdown, NavbarLink } from "bulmakit";
import { a, main, p } from "bulmakit/html";
import { describe, expect, it } from "vitest";
import { axeViolations } from "../../support/browser.js";
import { focusAfter, useSettings } from "./settings.js";

const { show, settings } = useSettings();
const NARROW = { viewport: { width: 375, height: 720 } };
const links = (...names) => names.map((name) => a({ href: `#${name}` }, name));
const Site = (dropdown = "More", ...items) => [
  Navbar(NavbarBrand(links("Shop")), NavbarDropdown(dropdown, links("Sales", "Tax")), links("Help"), items),
  main(p("Page")),
];

async function isOpen(page, toggle, inside) {
  const visible = await page.isVisible(`text=${inside}`);
  expect(await page.getAttribute(toggle, "aria-expanded")).toBe(`${visible}`);
  return visible;
}
const menuIsOpen = (page) => isOpen(page, ".navbar-burger", "Help");
const dropdownIsOpen = (page) => isOpen(page, ".navbar-link", "Sales");

describe.each(settings)("%s", (_, open) => {
  it("opens its menu from the burger, by mouse and by keyboard", async () => {
    const page = await open(Site(), NARROW);
    for (const closer of [".navbar-burger", "text=Help"]) {
      await page.click(".navbar-burger");
      expect(await menuIsOpen(page)).toBe(true);
      await page.click(closer);
      expect(await menuIsOpen(page)).toBe(false);
    }
    await page.focus(".navbar-burger");
    expect(await focusAfter(page, "Space", "Tab", "Enter", "Tab", "Escape", "Escape")).toEqual([
      "Menu",
      "More",
      "More",
      "Sales",
      "More",
      "Menu",
    ]);
    expect(await menuIsOpen(page)).toBe(false);
  });

  it("opens a dropdown, by mouse and by keyboard", async () => {
    const page = await open(Site());
    for (const closer of ["text=More", "text=Tax", "text=Help"]) {
      await page.click("text=More");
      expect(await dropdownIsOpen(page)).toBe(true);
      await page.click(closer);
      expect(await dropdownIsOpen(page)).toBe(false);
    }
    await page.focus("text=More");
    expect(await focusAfter(page, "ArrowDown", "ArrowDown", "Escape", "Enter", "End", "Tab")).toEqual([
      "Sales",
      "Tax",
      "More",
      "More",
      "Tax",
      "Help",
    ]);
    expect(await dropdownIsOpen(page)).toBe(false);
  });
});

it("keeps Tab out of a closed boxed dropdown, and passes axe", async () => {
  const page = await show(Site(["More", is("boxed")]));
  expect(await focusAfter(page, "Tab", "Tab", "Tab")).toEqual(["Shop", "More", "Help"]);
  expect(await axeViolations(page, { rules: { "page-has-heading-one": { enabled: false } } })).toEqual([]);
});

it("draws the burger in the colour of the items, so that it shows on any navbar", async () => {
  const page = await show(Site("More", is("link")), NARROW);
  const colorOf = (selector) => page.$eval(selector, (found) => getComputedStyle(found).color);
  expect(await colorOf(".navbar-burger")).toBe(await colorOf(".navbar-item"));
});

it("follows a dropdown's own link, and opens it by hover and by the arrows", async () => {
  const page = await show(Site(NavbarLink({ href: "#more" }, "More")));
  await page.focus("text=More");
  expect(await focusAfter(page, "ArrowDown", "Escape")).toEqual(["Sales", "More"]);
  expect(await dropdownIsOpen(page)).toBe(false);
  await page.keyboard.press("Enter");
  await page.waitForURL(/#more$/);
  await page.hover("text=More");
  expect(await dropdownIsOpen(page)).toBe(true);
});

it("opens a hoverable dropdown only by a click on a narrow screen, also from a burger that is no button", async () => {
  const page = await show(Site(["More", is("hoverable")], NavbarBurger(asTag("a"))), NARROW);
  await page.press(".navbar-burger", "Enter");
  await page.hover("text=More");
  for (const expected of [false, true, false]) {
    expect(await dropdownIsOpen(page)).toBe(expected);
    await page.click("text=More");
  }
});

it.each([
  ["narrow", NARROW],
  ["wide", {}],
])("leads everywhere with JavaScript off on a %s screen", async (_, size) => {
  const page = await show(Site("More", is("fixed-top")), { ...size, javaScriptEnabled: false });
  await page.click("text=Page");
  await page.click("text=More");
  await page.click("text=Tax");
  expect(page.url()).toMatch(/#Tax$/);
});

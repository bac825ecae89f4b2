import { expect } from "vitest";

/**
 * Checks in the browser that a page with a dropdown named "Menu" and the icon "check" has its styles, font and script.
 * Gives the names of the stylesheets and fonts that it loaded, without their hashes.
 */
export async function expectWorkingPage(page) {
  const toggle = page.getByRole("button", { name: "Menu" });
  expect(await toggle.evaluate((button) => getComputedStyle(button).display)).toBe("inline-flex");

  expect(await page.$eval(".fa-check", (icon) => getComputedStyle(icon, "::before").content)).toContain("\uf00c");
  const fonts = () =>
    page.evaluate(() => [...document.fonts].map(({ status }) => status).filter((one) => one !== "unloaded"));
  await expect.poll(fonts).toEqual(["loaded"]);

  // A popover opens with no script, but only the script moves through it with the arrow keys.
  await toggle.click();
  await page.keyboard.press("ArrowDown");
  await expect.poll(() => page.evaluate(() => document.activeElement.textContent)).toBe("First");

  const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  const names = loaded.map((address) => address.replace(/.*\/|\.[0-9a-f]{10}(?=\.)/g, ""));
  return names.filter((name) => /^(bulma|all|icons|fa)\b/.test(name)).sort();
}

/** What `expectWorkingPage` gives for each kind of assets. */
export const FULL = ["all.min.css", "bulma.min.css", "fa-solid-900.woff2"];
export const TRIMMED = ["bulma.css", "icons-solid-900.woff2", "icons.css"];

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright";

const WHOLE = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const USUAL = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** A whole browser starts these for each window, which doubles the time that a test takes to open a page. */
const WINDOW_PARTS = ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "SpareRendererForSitePerProcess"];
/** The flag replaces Playwright's own, of which these matter here. */
const DISABLED = [
  ...WINDOW_PARTS,
  "HttpsUpgrades",
  "MediaRouter",
  "OptimizationHints",
  "PaintHolding",
  "AimEnabled",
  "NetworkTimeServiceQuerying",
];

/**
 * `CHROMIUM_PATH`, else an installed browser, else the Linux build that comes in an npm package.
 * The headless shell is quicker, and so comes first, unless the `whole` browser is asked for.
 */
export async function chromiumPath(whole = false) {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  const names = whole ? [...WHOLE, "chromium-headless-shell"] : ["chromium-headless-shell", ...WHOLE];
  const onPath = names.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)));
  const found = [...onPath, ...USUAL].find((path) => existsSync(path));
  if (found) return found;
  if (process.platform !== "linux") throw new Error("The browser tests need Chrome or Chromium. Set CHROMIUM_PATH.");
  // This makes the package unpack the system libraries that it carries, which a bare machine lacks.
  process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
  return (process.env.CHROMIUM_PATH = await (await import("@sparticuz/chromium")).default.executablePath());
}

export async function launchChromium({ whole, ...options } = {}) {
  const args = [`--disable-features=${DISABLED.join()}`];
  return chromium.launch({ executablePath: await chromiumPath(whole), args, ...options });
}

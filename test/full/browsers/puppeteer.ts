// Chromium and Firefox, as the few commands that `person.ts` builds on.
import { launch } from "puppeteer-core";
import { chromiumPath } from "../../support/chromium.js";

const FIREFOX_PREFERENCES = {
  // Without a display, Firefox believes that it has no mouse.
  "ui.primaryPointerCapabilities": 6,
  "ui.allPointerCapabilities": 6,
  // Its list of earlier entries would open as one types, and take the next Enter.
  "browser.formfill.enable": false,
  "app.update.enabled": false,
  "toolkit.telemetry.enabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
};

async function drive(options) {
  const browser = await launch(options);
  const page = await browser.newPage();
  // A test may leave a form with unsaved changes.
  page.on("dialog", (dialog) => dialog.accept());
  return {
    run: (work, ...values) => page.evaluate(work, ...values),
    resize: (width, height) => page.setViewport({ width, height }),
    moveTo: (x, y) => page.mouse.move(x, y),
    clickAt: (x, y) => page.mouse.click(x, y),
    async drag(from, to) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 3 });
      await page.mouse.up();
    },
    press: (key) => page.keyboard.press(key),
    async withControl(key) {
      await page.keyboard.down("Control");
      await page.keyboard.press(key);
      await page.keyboard.up("Control");
    },
    picture: () => page.screenshot(),
    close: () => browser.close(),
  };
}

export async function startChromium() {
  // The headless shell too must be told that it has a mouse.
  const mouse = "primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4";
  const args = ["--no-sandbox", `--blink-settings=${mouse}`];
  return drive({ executablePath: await chromiumPath(), headless: "shell", args });
}

export function startFirefox() {
  const executablePath = process.env.FIREFOX_PATH ?? "/usr/bin/firefox-esr";
  return drive({ browser: "firefox", executablePath, extraPrefsFirefox: FIREFOX_PREFERENCES, timeout: 100_000 });
}

// WebKitGTK through W3C WebDriver, as the few commands that `person.ts` builds on.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { freePort } from "../../support/listen.js";

const KEYS = {
  Backspace: "\uE003",
  Control: "\uE009",
  End: "\uE010",
  Tab: "\uE004",
  Enter: "\uE007",
  Escape: "\uE00C",
  PageDown: "\uE00F",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
};

/** A page that has frozen answers nothing. */
const PATIENCE = 60_000;

function browserPath() {
  const found = readdirSync("/usr/lib")
    .map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`)
    .find(existsSync);
  if (!found) throw new Error("The WebKit tests need Debian's webkit2gtk-driver and xvfb.");
  return found;
}

export async function startWebKit() {
  const options = { binary: browserPath(), args: ["--automation"] };
  const port = await freePort();
  const screen = ["-a", "-s", "-screen 0 1600x1200x24"];
  // In a process group of its own, since a frozen page outlives the driver.
  const driver = spawn("xvfb-run", [...screen, "WebKitWebDriver", `--port=${port}`, "--host=127.0.0.1"], {
    env: { ...process.env, NO_AT_BRIDGE: "1", GSETTINGS_BACKEND: "memory" },
    stdio: "ignore",
    detached: true,
  });
  await once(driver, "spawn");
  const close = () => process.kill(-driver.pid);

  async function ask(path, body) {
    const request = {
      ...(body && { method: "POST", body: JSON.stringify(body) }),
      signal: AbortSignal.timeout(PATIENCE),
    };
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, request)).json();
    if (value?.error) throw new Error(`WebKit: ${value.error}. ${value.message}`);
    return value;
  }

  while (!(await ask("/status").catch(() => false))) {
    if (driver.exitCode !== null) throw new Error("WebKitWebDriver did not start.");
    await setTimeout(100);
  }
  const capabilities = { alwaysMatch: { "webkitgtk:browserOptions": options, unhandledPromptBehavior: "accept" } };
  const { sessionId } = await ask("/session", { capabilities }).catch((error) => (close(), Promise.reject(error)));
  const command = (path, body) => ask(`/session/${sessionId}/${path}`, body);
  const run = (work, ...args) => command("execute/sync", { script: `return (${work})(...arguments)`, args });
  const act = (type, ...actions) => command("actions", { actions: [{ type, id: type, actions }] });
  const move = (x, y) => ({ type: "pointerMove", x: Math.round(x), y: Math.round(y) });
  const button = (type) => ({ type, button: 0 });

  /** The window has bars around the page, and takes its new size a moment later. */
  async function resize(width, height) {
    for (let tries = 0; tries < 100; tries++) {
      const [inner, outer] = [await run(() => [innerWidth, innerHeight]), await command("window/rect")];
      if (inner[0] === width && inner[1] === height) return;
      await command("window/rect", { width: outer.width + width - inner[0], height: outer.height + height - inner[1] });
      await setTimeout(200);
    }
    throw new Error(`WebKit's window cannot be ${width} by ${height}.`);
  }

  return {
    run,
    resize,
    close,
    moveTo: (x, y) => act("pointer", move(x, y)),
    clickAt: (x, y) => act("pointer", move(x, y), button("pointerDown"), button("pointerUp")),
    drag: (from, to) => act("pointer", move(...from), button("pointerDown"), move(...to), button("pointerUp")),
    withControl: (key) =>
      act(
        "key",
        ...[KEYS.Control, KEYS[key] ?? key].map((value) => ({ type: "keyDown", value })),
        ...[KEYS[key] ?? key, KEYS.Control].map((value) => ({ type: "keyUp", value })),
      ),
    press: (key) => act("key", ...["keyDown", "keyUp"].map((type) => ({ type, value: KEYS[key] ?? key }))),
    picture: async () => Buffer.from(await command("screenshot"), "base64"),
  };
}

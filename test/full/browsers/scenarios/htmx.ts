// What differs between engines under htmx: loading assets late, history, and the focus.
import { Box, Button, Icon, scopedCss } from "bulmakit";
import { Form, readForm } from "bulmakit/dashboard";
import { a, p } from "bulmakit/html";
import { it } from "vitest";
import * as z from "zod";
import { htmxSite, seeOther, VERSIONS } from "../../../support/htmx-site.js";
import { atDesk } from "./in-place.js";

const NOTE = { schema: z.object({ text: z.string().min(3) }), fields: { text: { label: "Text" } } };

export function htmx(person) {
  const { until, textsOf, hasFocus, wasNotLoaded } = atDesk(person);
  const isRed = () =>
    until(() => [...document.querySelectorAll(".box")].map((box) => getComputedStyle(box).color)).toEqual([
      "rgb(255, 0, 0)",
    ]);

  it.each(VERSIONS)("htmx %s brings a page's assets, shows its errors, saves, and goes back", async (version) => {
    const { origin } = await htmxSite(version, {
      "/": (_, page) => page(a({ id: "write", href: "/note" }, "Write")),
      "/done": (_, page) => page(p({ id: "done" }, "Done")),
      "/note": async (request, page) => {
        const result = request.method === "POST" ? await readForm(NOTE, request) : undefined;
        const content = page(Box(scopedCss("color: red"), Icon("pen"), Form({ ...NOTE, ...result }, Button("Save"))));
        return result?.ok ? seeOther("/done") : { status: result ? 422 : 200, content };
      },
    });
    await person.visit(origin);
    await person.run(() => (window.isSamePage = true));
    await person.click("#write");
    await isRed();
    await until(() => Symbol.for("bulmakit checks") in document && !document.querySelector(".htmx-added")).toBe(true);
    await person.click("[name=text]");
    await person.press("H", "Enter");
    await hasFocus(".bk-summary");
    await person.click("[name=text]");
    await person.press("End", "e", "y", "Enter");
    await textsOf("#done").toEqual(["Done"]);
    await wasNotLoaded();
    await person.run(() => void setTimeout(() => history.back()));
    await isRed();
  });
}

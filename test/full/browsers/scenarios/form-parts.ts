// The controls that do more than take keys: files, pointers, and fields that come and go.
import { Button, Field, Section } from "bulmakit";
import { DateRange, Dropzone, Form, readForm, SearchableSelect, Slider, Wizard } from "bulmakit/dashboard";
import { button, form, p } from "bulmakit/html";
import { handler, serveAssets, toResponse } from "bulmakit/server";
import { expect, it, onTestFinished } from "vitest";
import * as z from "zod";
import { TestPage } from "../../../support/browser.js";
import { listen } from "../../../support/listen.js";
import { PHONE } from "../person.js";

/** Runs in the page. No driver can drag from the desktop, so the event is made here, with real files. */
async function offer(type, names) {
  const canvas = Object.assign(document.createElement("canvas"), { width: 30, height: 20 });
  canvas.getContext("2d").fillRect(0, 0, 30, 20);
  const picture = await new Promise((resolve) => canvas.toBlob(resolve));
  const transfer = new DataTransfer();
  for (const name of names) {
    const [content, kind] = name.endsWith(".png")
      ? [picture, "image/png"]
      : ["x".repeat(name.includes("big") ? 9000 : 2048), ""];
    transfer.items.add(new File([content], name, { type: kind, lastModified: 1 }));
  }
  const event = new Event(type, { bubbles: true, cancelable: true });
  Object.defineProperty(event, type === "drop" ? "dataTransfer" : "clipboardData", { value: transfer });
  document.querySelector(".bk-dropzone input").dispatchEvent(event);
}

export function formParts(person) {
  const posted = () =>
    person.run(() => [...new FormData(document.forms[0])].map(([name, one]) => `${name}=${one.name ?? one}`));

  async function open(spec, Show = Form) {
    const server = await listen(
      handler(async (request) => {
        if (new URL(request.url).pathname !== "/")
          return (await serveAssets(request)) ?? new Response(null, { status: 204 });
        const result = request.method === "POST" ? await readForm(spec, request) : undefined;
        const saved = JSON.stringify(result?.value, (_, one) =>
          one instanceof File ? `${one.name}, ${one.size}` : one,
        );
        const shown = Show({ ...spec, ...result, warnUnsaved: false }, Button({ id: "save" }, "Save"));
        return toResponse(TestPage(result?.ok ? p({ id: "saved" }, saved) : shown));
      }),
    );
    onTestFinished(server.close);
    await person.visit(server.origin);
  }
  const saved = async () => JSON.parse((await person.texts("#saved"))[0] ?? "null");

  it("a dropzone adds to its files, names those that it refuses, and posts the rest", async () => {
    const attributes = { accept: "image/*,.txt" };
    await open({
      schema: z.any(),
      fields: { v: { label: "V", type: "file", multiple: true, maxBytes: 8192, maxFiles: 3, attributes } },
    });
    await person.run(offer, "drop", ["a.png", "b.exe", "big.txt"]);
    expect(await person.texts(".bk-dropzone .help p")).toEqual([
      "b.exe: This kind of file is not accepted.",
      "big.txt: This file is larger than 8 kB.",
    ]);
    await expect.poll(() => person.sees(".bk-dropzone canvas")).toBe(true);
    await person.run(offer, "paste", ["a.png", "<b>.txt", "C.TXT", "d.txt"]);
    expect(await person.texts(".bk-dropzone :is(.help p, li:last-child)")).toEqual([
      "d.txt: The number of files is limited to 3.",
      "C.TXT2 kB",
    ]);
    await person.run(() => document.querySelector("[aria-label='Remove a.png']").focus());
    await person.press("Enter");
    expect(await person.run(() => document.activeElement.ariaLabel)).toBe("Remove <b>.txt");
    await person.follow("#save");
    expect(await saved()).toEqual({ v: ["<b>.txt, 2048", "C.TXT, 2048"] });
  });

  it("a reset puts back what the controls show", async () => {
    await person.show(
      form(
        Field("Files", Dropzone({ name: "f" })),
        Field("Size", Slider(40, { name: "s", id: "size" })),
        Field("Cities", SearchableSelect({ name: "c", multiple: true, value: ["Oslo"] }, ["Lisbon", "Oslo"])),
        button({ type: "reset", id: "reset" }, "Reset"),
      ),
    );
    const shown = () => person.texts(".bk-dropzone li [dir], .bk-reading, .bk-chips > .tag");
    await person.run(offer, "drop", ["a.txt"]);
    await person.click("#size");
    await person.click(".bk-chips select");
    await person.click(".bk-chips [role=option]");
    await person.press("Escape");
    expect(await shown()).toEqual(["a.txt", "50", "Lisbon", "Oslo"]);
    await person.click("#reset");
    await expect.poll(shown).toEqual(["40", "Oslo"]);
  });

  it("a press on the track of two thumbs moves the nearer", async () => {
    await person.show(form(Field("Price", Slider({ from: 0, to: 70 }, { name: "p", step: 10 }))));
    await person.click(".bk-track");
    expect(await posted()).toEqual(["p.from=0", "p.to=50"]);
  });

  it("a calendar takes a preset or two clicks, within its limits, and stays on a phone's screen", async () => {
    const presets = [{ label: "Spring", from: "2030-03-01", to: "2030-05-31" }];
    await person.show(
      Section(form(Field("Stay", DateRange({ presets, calendar: true }, { name: "s", min: "2030-03-05" })))),
      PHONE,
    );
    await person.click("[popovertarget]");
    expect(await person.sees(".bk-calendar")).toBe(true);
    await person.click(".bk-presets button");
    expect(await posted()).toEqual(["s.from=2030-03-05", "s.to=2030-05-31", "s.preset=2030-03-05/2030-05-31"]);
    await person.click("[popovertarget]");
    for (const target of ["day='2030-03-04'", "day='2030-03-31'", "bk-turn='1'", "day='2030-04-02'"])
      await person.click(`[data-${target}]`);
    expect([await posted(), await person.sees(".bk-calendar")]).toEqual([
      ["s.from=2030-03-31", "s.to=2030-04-02", "s.preset="],
      false,
    ]);
  });

  it("a field comes and goes with another of its row, keeps its input, and does not hold up a save", async () => {
    const fields = {
      paid: { label: "Paid", type: "switch" },
      on: { label: "On", type: "date", required: true, when: { paid: true } },
    };
    await open({
      schema: z.any(),
      fields: { lines: { label: "Lines", type: "rows", fields: { note: { label: "Note" }, ...fields } } },
    });
    const [paid, day] = ["paid", "on"].map((name) => `[name='lines.n1.${name}']`);
    await person.click(".bk-add-row");
    await person.type("a");
    expect(await person.sees(day)).toBe(false);
    await person.press("Tab", " ", "Tab", ..."01/02");
    expect([await person.sees(day), await person.sees("[name='lines.n0.on']")]).toEqual([true, false]);
    await person.click(paid);
    await person.follow("#save");
    expect(await saved()).toEqual({ lines: [{ note: "a", paid: false }] });
  });

  it("a wizard goes on by Enter, and Back keeps the input", async () => {
    const fields = {
      name: { label: "Name", required: true },
      day: { label: "Day", type: "date", required: true },
      note: { label: "Note" },
    };
    await open(
      { schema: z.any(), fields, sections: Object.keys(fields).map((name) => ({ label: name, fields: [name] })) },
      Wizard,
    );
    const enter = () => person.leave(() => person.press("Enter"));
    await person.click("[name=name]");
    await person.type("Al");
    await enter();
    await expect.poll(() => person.run(() => document.activeElement.matches(".bk-step"))).toBe(true);
    await person.press("Tab", ..."01/02");
    await person.click("[value=back]");
    expect(await person.texts(".help.is-danger")).toEqual([expect.stringContaining("unfinished")]);
    await person.type("01/02/2030");
    await person.follow("[value=back]");
    await person.click("[name=name]");
    await enter();
    await person.follow(".buttons > :last-child");
    await person.follow("#save");
    expect(await saved()).toEqual({ name: "Al", day: "2030-01-02" });
  });
}

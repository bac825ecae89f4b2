// Sections, fields that depend on others, and wizards, as a browser without JavaScript posts them.
import { Button, render } from "bulmakit";
import { Form, readForm, Wizard } from "bulmakit/dashboard";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { findAll, textOf } from "../../support/dom.js";
import { postOf, saved } from "../../support/forms.js";

const texts = (html, tag) => findAll(html, tag).map(textOf);
const messages = ({ errors = {} }) =>
  Object.fromEntries(Object.entries(errors).map(([name, error]) => [name, render(error)]));

/** Posts what a page has, with changes. With `scripted`, as the script leaves it. */
function postFrom(html, changes = {}, scripted = false) {
  const post = postOf(html);
  for (const name of [...post.keys()])
    if (name in changes || (scripted && name.startsWith("bk-shown."))) post.delete(name);
  for (const [name, value] of Object.entries(changes)) for (const text of [value].flat()) post.append(name, text);
  return post;
}

describe("sections", () => {
  const spec = { schema: z.any(), fields: { a: { label: "A" }, b: { label: "B" }, c: { label: "C" } } };

  it("come after the fields that are in none, in their own order", () => {
    const html = render(Form({ ...spec, sections: [{ label: "Rest", fields: ["c", "a"] }] }));
    expect([texts(html, "legend"), texts(html, "label")]).toEqual([["Rest"], ["B", "C", "A"]]);
  });

  it.each([
    [["d"], 'The form has no field "d". Its fields are: a, b, c.'],
    [["a", "a"], 'The field "a" is in the form\'s sections twice.'],
  ])("with the fields %j are refused", (fields, message) => {
    expect(() => render(Form({ ...spec, sections: [{ label: "S", fields }] }))).toThrow(message);
  });
});

describe("a field that depends on another", () => {
  const fields = {
    kind: { label: "Kind", type: "select", options: { person: "Person", firm: "Firm", club: "Club" } },
    taxed: { label: "Taxed", type: "checkbox", when: { kind: ["firm", "club"] } },
    vat: { label: "VAT", required: true, when: { taxed: true } },
  };
  const spec = { schema: z.object({ kind: z.string(), taxed: z.boolean(), vat: z.string().optional() }), fields };
  const firm = { kind: "firm", taxed: true, vat: "DE1" };

  it("is read and required only while it applies, and so is one that depends on it", async () => {
    expect((await saved(spec, firm)).value).toEqual(firm);
    expect(messages(await saved(spec, firm, { changes: { vat: "" } }))).toEqual({ vat: "This is required." });
    expect((await saved(spec, firm, { changes: { kind: "person" } })).value).toEqual({ kind: "person", taxed: false });
  });

  it("is null for a schema that asks for that", async () => {
    const schema = spec.schema.extend({ vat: z.string().nullable() });
    expect((await saved({ ...spec, schema }, firm, { changes: { taxed: [] } })).value.vat).toBe(null);
  });

  it("says when it counts, and stops a save once if it was filled in for nothing", async () => {
    const shown = render(Form({ ...spec, values: { kind: "person" } }));
    expect(shown).toContain("Only if “Kind” is: Firm or Club");
    const first = await readForm(spec, postFrom(shown, { vat: "DE2" }));
    expect(messages(first)).toEqual({ vat: expect.stringContaining("will not be saved") });
    expect((await readForm(spec, postFrom(render(Form({ ...spec, ...first }))))).ok).toBe(true);
    expect((await readForm(spec, postFrom(shown, { vat: "DE2" }, true))).ok).toBe(true);
  });

  it("follows a field that is disabled", async () => {
    const locked = {
      schema: spec.schema.partial(),
      fields: { ...fields, kind: { ...fields.kind, attributes: { disabled: true } } },
    };
    expect((await saved(locked, firm)).value).toEqual({ taxed: true, vat: "DE1" });
  });

  it("follows its own row, and a list follows the form", async () => {
    const row = {
      paid: { label: "Paid", type: "switch" },
      sum: { label: "Sum", type: "number", when: { paid: true } },
    };
    const list = {
      schema: z.object({
        kind: z.string(),
        lines: z.array(z.object({ paid: z.boolean(), sum: z.number().optional() })),
      }),
      fields: { kind: fields.kind, lines: { label: "Lines", type: "rows", fields: row, when: { kind: "firm" } } },
    };
    const values = {
      kind: "firm",
      lines: [
        { paid: true, sum: 1 },
        { paid: false, sum: 2 },
      ],
    };
    expect((await saved(list, values)).value.lines).toEqual([{ paid: true, sum: 1 }, { paid: false }]);
    expect((await saved(list, values, { changes: { kind: "club" } })).value.lines).toEqual([]);
  });

  it.each([
    [{ kin: "firm" }, 'The field "X" depends on "kin", which the form does not have.'],
    [{ kind: "Firm" }, 'The field "X" waits for "Firm", which is no option of "kind".'],
    [{ x: "a" }, "The fields x depend on each other in a circle."],
  ])("with the condition %j is refused", (when, message) => {
    expect(() => render(Form({ ...spec, fields: { ...fields, x: { label: "X", when } } }))).toThrow(message);
  });
});

describe("a wizard", () => {
  const spec = {
    schema: z
      .object({
        name: z.string().min(2),
        team: z.boolean(),
        seats: z.number().optional(),
        tags: z.array(z.string()),
        password: z.string(),
      })
      .refine(({ name, password }) => name !== password, { path: ["name"], error: "That is the password." }),
    fields: {
      name: { label: "Name", type: "textarea" },
      team: { label: "Team", type: "switch" },
      seats: { label: "Seats", type: "number", required: true, when: { team: true } },
      tags: { label: "Tags", type: "tags" },
      password: { label: "Password", type: "password" },
    },
    sections: [
      { label: "You", fields: ["name", "team"] },
      { label: "Team", fields: ["seats"] },
      { label: "Account", fields: ["tags", "password"] },
    ],
  };
  const show = (state) => render(Wizard({ ...spec, ...state }, Button("Create")));
  const BACK = { "bk-do": "back" };

  /** Posts each page with one of the changes. */
  async function walk(moves, values) {
    let [result, html] = [undefined, show({ values })];
    for (const changes of moves) {
      result = await readForm(spec, postFrom(html, changes));
      html = show({ values, ...result });
    }
    const buttons = findAll(html, "button").filter(({ attributes }) => /\bbutton\b/.test(attributes.class));
    return { ...result, html, step: texts(html, "legend")[0], buttons: buttons.map(textOf) };
  }

  it("checks each step, and gives the value only after the last", async () => {
    expect(await walk([])).toMatchObject({ step: "Step 1 of 3 You", buttons: ["Next"] });
    expect(Object.keys((await walk([{ name: "A" }])).errors)).toEqual(["name"]);
    const moves = [{ name: "Al", team: "on" }, { seats: "3" }, { password: "pw" }];
    expect(await walk(moves.slice(0, 1))).toMatchObject({
      ok: false,
      errors: {},
      step: "Step 2 of 3 Team",
      buttons: ["Back", "Next"],
    });
    expect((await walk(moves.slice(0, 2))).buttons).toEqual(["Back", "Create"]);
    expect((await walk(moves)).value).toEqual({ name: "Al", team: true, seats: 3, tags: [], password: "pw" });
  });

  it("keeps unchecked input on the way back, and never a password", async () => {
    const moves = [{ name: "Al", team: "on" }, { seats: "many", ...BACK }, {}];
    expect((await walk(moves)).html).toContain('value="many"');
    expect((await walk([{ name: "Al" }, { password: "hunter2", ...BACK }])).html).not.toContain("hunter2");
  });

  it("passes over a step that does not apply, in both directions", async () => {
    expect([(await walk([{ name: "Al" }])).step, (await walk([{ name: "Al" }, BACK])).step]).toEqual([
      "Step 3 of 3 Account",
      "Step 1 of 3 You",
    ]);
  });

  it("returns to the step of an error that only the whole has, or the app", async () => {
    expect((await walk([{ name: "Al" }, { password: "Al" }])).step).toBe("Step 1 of 3 You");
    const { entered } = await walk([{ name: "Al" }, { password: "pw" }]);
    expect(texts(show({ entered, errors: { name: "Taken." } }), "legend")).toEqual(["Step 1 of 3 You"]);
  });

  it.each(["2", "99", "1e9"])("checks every step of a post that says it is at %s", async (step) => {
    expect(
      Object.keys((await readForm(spec, new URLSearchParams({ "bk-step": step, password: "pw" }))).errors),
    ).toEqual(["name"]);
  });

  it("changes nothing that was not touched, whichever way one goes", async () => {
    const text = fc.stringMatching(/^[ a,\n\r"<]{0,6}$/).map((rest) => `ab${rest}`);
    const stored = fc.record({
      name: text,
      team: fc.constant(true),
      seats: fc.nat(),
      tags: fc.array(text, { maxLength: 2 }),
    });
    await fc.assert(
      fc.asyncProperty(stored, fc.nat(2), async (values, returns) => {
        const detours = Array.from({ length: returns }, () => [BACK, BACK, {}, {}]).flat();
        const { value } = await walk([{}, {}, ...detours, { password: "pw" }], values);
        expect(value).toEqual({ ...values, password: "pw" });
      }),
      { seed: 25, numRuns: 25 },
    );
  });

  it("refuses what a page cannot carry on, and a spec with no steps", () => {
    expect(() => Wizard({ ...spec, sections: spec.sections.toReversed() })).toThrow(
      `Move the field "password" to the wizard's last step.`,
    );
    expect(() => Wizard({ ...spec, sections: undefined })).toThrow("Wizard() needs `sections`, which are its steps.");
  });
});

import { Kysely } from "kysely";
import { beforeAll, expect, it, onTestFinished, vi } from "vitest";
import { fieldsNamed, open } from "./visitor.js";

const BODY = `${"Once upon a time. ".repeat(3000)}Finis`;

export function longTexts(database) {
  beforeAll(async () => {
    await database.run(`
      create table essays (id int primary key, state varchar(9), body text);
      create table quotes (id int primary key, essay_id int, foreign key (essay_id) references essays (id))`);
    const essays = ["draft", "live"].map((state, at) => ({ id: at + 1, state, body: BODY }));
    await database.db.insertInto("essays").values(essays).execute();
    await database.run("insert into quotes values (1, 1)");
  });

  const essays = (more, options) =>
    open(
      database,
      {
        essays: { fields: fieldsNamed("id, state, body"), title: "body", can: true, ...more },
        quotes: { fields: fieldsNamed("id, essay_id") },
      },
      options,
    );

  /** A page, and how many characters the database sent for it. */
  async function measured(visitor, path) {
    const spy = vi.spyOn(Kysely.prototype, "executeQuery");
    onTestFinished(() => spy.mockRestore());
    spy.mockClear();
    const page = await visitor.get(path);
    return {
      page,
      read: JSON.stringify(
        spy.mock.settledResults.map(({ value }) => value.rows),
        (_, one) => (typeof one === "bigint" ? `${one}` : one),
      ).length,
    };
  }

  it("reads only the start of a long text for a list, also with a hook, and still finds and exports its end", async () => {
    const visitor = await essays({ beforeSave() {} });
    for (const path of ["/essays?q=finis", "/quotes"]) {
      const { page, read } = await measured(visitor, path);
      expect([page.html.includes(`${BODY.slice(0, 120)}…`), read > 500, read < 2000]).toEqual([true, true, true]);
    }
    expect((await visitor.get("/essays/export")).html.split(BODY)).toHaveLength(3);
  });

  it("reads only the `ruleColumns` for a list's rules, and the whole record for a write's hook", async () => {
    const seen = [];
    const rules = {
      can: { update: (_, essay) => essay.state === "draft" },
      beforeSave: ({ before }) => void seen.push(before.body),
    };
    expect((await measured(await essays(rules), "/essays")).read).toBeGreaterThan(2 * BODY.length);
    const visitor = await essays({ ...rules, ruleColumns: ["state"] });
    const { page, read } = await measured(visitor, "/essays");
    expect([page.links(/edit/), read < 2000]).toEqual([["/essays/1/edit"], true]);
    await visitor.save("/essays/1/edit", { state: "draft 2" });
    expect(seen).toEqual([BODY]);
  });

  it("says which column `ruleColumns` lacks, or does not know", async () => {
    const errors = [];
    const onError = ({ message }) => errors.push(message);
    const visitor = await essays(
      { can: { update: (_, essay) => essay.state === "live" }, ruleColumns: [] },
      { onError },
    );
    expect([(await visitor.get("/essays")).status, errors]).toEqual([
      500,
      ['A rule or a cell of essays uses "state". Add it to `ruleColumns`.'],
    ]);
    await expect(essays({ ruleColumns: ["sate"] })).rejects.toThrow(
      'essays: "sate" is in `ruleColumns`, but is no column.',
    );
  });
}

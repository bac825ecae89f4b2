// Figures of random rows, in random stored forms and zones, against a plain computation over what the user may see.
import { expect, it } from "vitest";
import { diceOf } from "../model/world.js";
import { scratch } from "./scratch.js";
import { open } from "./visitor.js";

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const ZONES = [
  "UTC",
  "America/Los_Angeles",
  "Asia/Kathmandu",
  "Pacific/Kiritimati",
  "Europe/Berlin",
  "America/Santiago",
];
const STATES = ["open", "paid", "void", null];

const iso = (time) => new Date(time).toISOString();
const clock = (time, timeZone) => new Date(time).toLocaleString("sv-SE", { timeZone });
const dayAfter = (day, count) => iso(Date.parse(day) + count * DAY).slice(0, 10);

/** A column's type, its options, and a time as it is stored. The sessions of MySQL are in Kathmandu. */
const timeForms = (kind) => [
  { type: "date", hasNoZone: true, spell: (time) => `'${iso(time).slice(0, 10)}'` },
  { type: kind === "postgres" ? "timestamp" : "datetime", hasNoZone: true, spell: (time) => `'${clock(time, "UTC")}'` },
  { type: "bigint", options: { stored: "seconds" }, spell: (time) => time / 1000 },
  { type: "bigint", options: { stored: "milliseconds" }, spell: (time) => time },
  { type: "varchar(40)", options: { stored: "YYYY-MM-DDTHH:mm:ss.SSSZ" }, spell: (time) => `'${iso(time)}'` },
  {
    type: kind === "postgres" ? "timestamp" : "datetime",
    options: { type: "instant", timeZone: "Asia/Tokyo" },
    spell: (time) => `'${clock(time, "Asia/Tokyo")}'`,
  },
  {
    type: { sqlite: "datetime", postgres: "timestamptz", mysql: "timestamp null" }[kind],
    options: { type: "instant" },
    spell: (time) => `'${kind === "mysql" ? clock(time, "Asia/Kathmandu") : iso(time)}'`,
  },
];

/** A whole number with this many of its digits after the point, and no zeros at its end. */
function decimal(whole, places) {
  const digits = `${whole < 0n ? -whole : whole}`.padStart(places + 1, "0");
  return `${whole < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/\.?0*$/, "");
}

const amountsOf = (rows) => rows.flatMap(({ cents }) => cents ?? []);
const centsOf = (rows) => amountsOf(rows).reduce((sum, one) => sum + one, 0n);
const countOf = (rows) => `${rows.length}`;
const sumOf = (rows) => decimal(centsOf(rows), 2);

function expectAverage(found, rows) {
  const { length } = amountsOf(rows);
  if (length === 0) return expect(found).toBeNull();
  const millionths = (text) => BigInt(`${text.includes(".") ? text : `${text}.`}000000`.replace(/\.(\d{6}).*/, "$1"));
  expect(millionths(found)).toBe((centsOf(rows) * 10_000n) / BigInt(length));
}

function worldOf(seed, kind) {
  const { pick } = diceOf(seed);
  const upTo = (count) => pick([...Array(count).keys()]);
  // The clocks change in each zone that changes them.
  const from = dayAfter("2030-03-05", upTo(20));
  const to = dayAfter(from, pick([0, 6, 33, 45, 100]));
  const [timeZone, form] = [pick(ZONES), timeForms(kind)[seed % 7]];
  const owners = [1, 2, 3, 4, 5].map((id) => ({ id, shop: id === 1 ? 1 : pick([1, 1, 2]) }));
  const sales = Array.from({ length: 90 }, (_, at) => {
    const near = Date.parse(pick([from, dayAfter(to, 1), dayAfter(from, upTo(60) - 20)]));
    const time = near + (upTo(100) - 58) * (HOUR / 4) - pick([0, 1000]);
    const cents = pick([null, 10n, 20n, -1999n, BigInt(upTo(999)), 99_999_999_999_901n + BigInt(upTo(90))]);
    const day = clock(time, form.hasNoZone ? "UTC" : timeZone).slice(0, 10);
    const hasTime = upTo(15) > 0;
    return {
      id: at + 1,
      shop: pick([1, 1, 2]),
      owner: pick([...owners, null]),
      state: pick(STATES),
      cents,
      ...(hasTime && { time, day }),
    };
  });
  return { from, to, timeZone, form, owners, sales, isInCents: upTo(2) === 0, isWithin: upTo(2) === 0 };
}

function scriptOf({ form, owners, sales, isInCents }) {
  const amount = (cents) => (cents === null || isInCents ? cents : decimal(cents, 2));
  const row = ({ id, shop, owner, state, time, cents }) =>
    `(${id}, ${shop}, ${owner?.id ?? null}, ${state && `'${state}'`}, ${time ? form.spell(time) : null}, ${amount(cents)})`;
  return `
    create table owners (id int primary key, shop int not null);
    create table sales (id int primary key, shop int not null, owner_id int, state varchar(9), made ${form.type},
      amount ${isInCents ? "bigint" : "decimal(16, 2)"}, foreign key (owner_id) references owners (id));
    insert into owners values ${owners.map(({ id, shop }) => `(${id}, ${shop})`)};
    insert into sales values ${sales.map(row)}`;
}

function resourcesOf({ form, isInCents, isWithin }) {
  const [scope, over, sum, where] = [() => ({ shop: 1 }), "made", "amount", { state: ["paid", null] }];
  return {
    owners: { fields: { id: {} }, scope },
    sales: {
      fields: {
        id: {},
        owner_id: {},
        state: {},
        made: { ...form.options },
        amount: { total: true, ...(isInCents && { stored: "cents" }) },
      },
      scope,
      ...(isWithin && { within: "owner_id" }),
      figures: {
        count: { over },
        earned: { sum, where, by: over },
        mean: { average: sum, over },
        states: { sum, by: "state", over },
        owners: { by: "owner_id" },
        sold: { per: "owner_id", total: true },
        spent: { sum, where, per: "owner_id" },
      },
    },
  };
}

const show = async ({ figure, selectFrom }) =>
  Response.json({
    ...Object.fromEntries(
      await Promise.all(
        ["count", "earned", "mean", "states", "owners"].map(async (name) => [name, await figure(`sales.${name}`)]),
      ),
    ),
    ids: (await selectFrom("sales").select("id").where("id", ">", 0).clearWhere().orderBy("id").execute()).map(
      ({ id }) => id,
    ),
  });

export function figureLaws(database, seeds) {
  const { make } = scratch(database);

  it.each(Array.from({ length: seeds }, (_, at) => at + 1))("seed %i", async (seed) => {
    const world = worldOf(seed, database.kind);
    const { from, to, timeZone, isWithin } = world;
    await make(scriptOf(world));
    const visitor = await open(database, resourcesOf(world), { locale: { timeZone }, pages: { data: { show } } });
    const found = JSON.parse((await visitor.get(`/data?period.from=${from}&period.to=${to}`)).html);
    const exported = async (href) => {
      const { html } = await visitor.get(href.replace(/\?|$/, "/export$&"));
      return html
        .trim()
        .split("\r\n")
        .slice(1)
        .map((line) => line.split(","));
    };
    const expectListed = async (href, rows) =>
      expect(
        (await exported(href)).map(([id]) => Number(id)),
        href,
      ).toEqual(rows.map(({ id }) => id));

    const seen = world.sales.filter(({ shop, owner }) => shop === 1 && (!isWithin || owner?.shop === 1));
    const between = (first, last) => seen.filter(({ day }) => day >= first && day <= last);
    const paid = (rows) => rows.filter(({ state }) => state === "paid" || state === null);
    const now = between(from, to);
    const before = between(dayAfter(from, (Date.parse(from) - Date.parse(to)) / DAY - 1), dayAfter(from, -1));
    expect(now.length).toBeGreaterThan(0);

    expect(found.ids).toEqual(seen.map(({ id }) => id));
    expect([found.count.value, found.count.previous]).toEqual([countOf(now), countOf(before)]);
    expect([found.earned.value, found.earned.previous]).toEqual([sumOf(paid(now)), sumOf(paid(before))]);
    expectAverage(found.mean.value, now);
    await expectListed(found.count.href, now);
    await expectListed(found.earned.href, paid(now));

    const { parts } = found.earned;
    const steps = parts.map(({ label }, at) =>
      paid(between(label, at + 1 < parts.length ? dayAfter(parts[at + 1].label, -1) : to)),
    );
    expect([parts[0].label, parts.map(({ value }) => value)]).toEqual([from, steps.map(sumOf)]);
    await expectListed(parts.at(-1).href, steps.at(-1));

    const states = [...new Set(now.map(({ state }) => state))];
    expect(found.states.parts.map(({ label }) => label).sort()).toEqual(
      states.map((state) => state ?? "Not set").sort(),
    );
    for (const { label, value, href } of found.states.parts) {
      const rows = now.filter(({ state }) => (state ?? "Not set") === label);
      expect(value).toBe(sumOf(rows));
      await expectListed(href, rows);
    }

    const of = (id) => seen.filter(({ owner }) => owner?.id === id);
    const counts = [1, 2, 3, 4, 5, undefined].map((id) => of(id).length).filter(Boolean);
    expect(found.owners.parts.map(({ value }) => Number(value))).toEqual(counts.sort((a, b) => b - a));

    const owners = world.owners.filter(({ shop }) => shop === 1).map(({ id }) => id);
    const sorted = owners.toSorted((a, b) => of(a).length - of(b).length);
    const plain = (text) =>
      text
        .replace(/^'/, "")
        .replace(/(\.\d*?)0+$/, "$1")
        .replace(/\.$/, "");
    expect((await exported("/owners?sort=bk-sales.sold")).map((cells) => cells.map(plain))).toEqual(
      sorted.map((id) => [`${id}`, countOf(of(id)), sumOf(paid(of(id)))]),
    );
    const list = await visitor.get("/owners?bk-wait");
    expect(list.column("Sold").at(-1)).toBe(countOf(owners.flatMap(of)));
    await expectListed(list.links(/bk-figure=spent/)[0], paid(of(1)));
    const total = (await visitor.get(`${found.count.href}&size=10&bk-wait`)).column("Amount").at(-1);
    expect(plain(total.replaceAll(",", ""))).toBe(sumOf(now));
  });
}

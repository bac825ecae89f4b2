// The queries that are shaped for indexes, against the plainest way to get the same rows.
import fc from "fast-check";
import { beforeAll, expect, it } from "vitest";
import { folded } from "../../../components/dashboard/values/fold.js";
import { fieldsNamed, open } from "./visitor.js";

const SEED = 2030;

/** Enough that a list is read in stretches, and that some words have too many matches to list. */
const [PEOPLE, TICKETS] = [700, 2700];

const FIRST = ["Ann", "José", "jose", "Åsa", null];
const LAST = ["O’Neil", "Strauß", "Łoś"];
const STATES = { new: "Fresh", wip: "In hand", done: "Closed" };
const RARE_WORDS = ["zebra", "Æsop", "100%"];
const WORDS = "ann jos ASA o'neil strauss los zebra aesop 100% fresh hand odd common 7 12 345 nowhere e".split(" ");

const sampled = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: SEED, numRuns, unbiased: true });
const often = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 30 }, { arbitrary: rare, weight: 1 });
const numbered = (rows) => rows.map((row, at) => ({ id: at + 1, ...row }));

const people = numbered(
  sampled(
    fc.record({
      team: fc.integer({ min: 1, max: 8 }),
      first_name: often(fc.constantFrom(...FIRST), fc.constantFrom("", ...RARE_WORDS)),
      last_name: often(fc.constantFrom(...LAST), fc.constantFrom(...RARE_WORDS)),
    }),
    PEOPLE,
  ),
);

// A few people have more tickets than a page holds, and some references lead nowhere.
const person = fc.oneof(fc.integer({ min: 1, max: PEOPLE + 20 }), fc.constantFrom(1, 2, 3, 4, 5, null));
const day = fc.integer({ min: 10, max: 28 }).map((day) => `2030-01-${day}`);
const tickets = numbered(
  sampled(
    fc.record({
      shop: often(fc.constant(1), fc.constant(2)),
      owner_id: person,
      helper_id: fc.option(person, { freq: 2 }),
      state: fc.constantFrom(...Object.keys(STATES), "odd", null),
      due: fc.option(day, { freq: 3 }),
      subject: often(fc.constantFrom("common", null, null), fc.constantFrom("Ann", "Strauss 12", ...RARE_WORDS)),
    }),
    TICKETS,
  ),
);

const maybe = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 5 }, arbitrary);
const visits = fc.record({
  title: fc.constantFrom(["last_name"], ["first_name"], ["first_name", "last_name"]),
  isScoped: fc.boolean(),
  words: fc.oneof(fc.constant([]), fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 4 })),
  state: maybe(fc.constantFrom(...Object.keys(STATES))),
  from: maybe(day),
  to: maybe(day),
  sort: fc.constantFrom("id", "due", "state", "subject", "owner_id", "owner_id", "helper_id"),
  descending: fc.boolean(),
  size: fc.constantFrom(7, 25, 100),
  /** How far through the matches the page is, in hundredths. */
  depth: fc.oneof(fc.constantFrom(0, 100), fc.nat(100)),
});

const TEAMS = [1, 2, 3, 4, 5, 6];

function matches(ticket, { title, isScoped, words, state, from, to }) {
  const titleOf = (id) => {
    const found = people[id - 1];
    return found && (!isScoped || TEAMS.includes(found.team)) ? title.map((name) => found[name]) : [];
  };
  const texts = [
    ticket.subject,
    ticket.state,
    STATES[ticket.state],
    ...[ticket.owner_id, ticket.helper_id].flatMap(titleOf),
  ];
  const has = (word) => word === `${ticket.id}` || texts.some((text) => folded(text ?? "").includes(folded(word)));
  const isDue = (from === undefined || ticket.due >= from) && (to === undefined || ticket.due <= to);
  return (!isScoped || ticket.shop === 1) && (!state || ticket.state === state) && isDue && words.every(has);
}

/** One `order by` that asks each row for its title, as no large table could afford. */
function plainOrder(kind, { title, isScoped, sort, descending }) {
  const joined =
    kind === "sqlite"
      ? `trim(${title.map((name) => `coalesce(${name}, '')`).join(" || ' ' || ")})`
      : `concat_ws(' ', ${title.map((name) => (kind === "mysql" && title.length > 1 ? `cast(${name} as char)` : name)).join()})`;
  const first = {
    state:
      "case when state = 'new' then 0 when state = 'wip' then 1 when state = 'done' then 2 when state is not null then 3 end",
    [sort.endsWith("_id") && sort]:
      `(select ${joined} from folk where folk.id = ${sort} ${isScoped ? `and team in (${TEAMS.join()})` : ""})`,
  }[sort];
  const parts = [...(first ? [first] : []), sort, "id"];
  return parts.map((part) => `(${part}) is null, ${part} ${descending ? "desc" : ""}`).join();
}

export function reshaped(database, seeds) {
  const [admins, touched] = [new Map(), []];
  beforeAll(async () => {
    await database.run(`
      create table folk (id int primary key, team int, first_name varchar(20), last_name varchar(20) not null);
      create table tickets (id int primary key, shop int, owner_id int, helper_id int, state varchar(9), due date,
        subject varchar(20));
      create index tickets_owner on tickets (owner_id)`);
    await database.db.insertInto("folk").values(people).execute();
    await database.db.insertInto("tickets").values(tickets).execute();
  });

  function adminFor({ title, isScoped }) {
    const fields = {
      ...fieldsNamed("id, due, subject"),
      owner_id: { references: "folk" },
      helper_id: { references: "folk" },
      state: { options: STATES, sortBy: "options" },
    };
    const actions = { touch: { label: "Touch", can: true, run: ({ record }) => touched.push(`${record.id}`) } };
    const resources = {
      folk: { fields: fieldsNamed("id, first_name, last_name"), title, scope: () => (isScoped ? { team: TEAMS } : {}) },
      tickets: { fields, actions, scope: () => (isScoped ? { shop: 1 } : {}) },
    };
    const name = `${title} ${isScoped}`;
    if (!admins.has(name)) admins.set(name, open(database, resources));
    return admins.get(name);
  }

  async function prepare(visit) {
    const { words, state, from, to, sort, descending, size } = visit;
    const ordered = await database.column(`select id from tickets order by ${plainOrder(database.kind, visit)}`);
    const given = {
      q: words.join(" "),
      state,
      "due.from": from,
      "due.to": to,
      sort: (descending ? "-" : "") + sort,
      size,
    };
    return {
      visitor: await adminFor(visit),
      ids: ordered.filter((id) => matches(tickets[id - 1], visit)),
      query: new URLSearchParams(Object.entries(given).filter(([, value]) => value)).toString(),
    };
  }

  const inOrder = visits.filter(({ from, to }) => !(from > to));

  it("shows the rows, the order and the count of the plain query", async () => {
    const property = fc.asyncProperty(inOrder, async (visit) => {
      const { visitor, ids, query } = await prepare(visit);
      const before = Math.floor((Math.max(ids.length - 1, 0) * visit.depth) / 100 / visit.size);
      const list = await visitor.get(`/tickets?${query}&page=${before + 1}`);
      expect([list.status, list.column("ID")]).toEqual([
        200,
        ids.slice(before * visit.size, (before + 1) * visit.size),
      ]);
      if (ids.length > 0) expect(list.texts(".bk-data-footer")[0]).toContain(`of ${ids.length.toLocaleString("en")}`);
    });
    await fc.assert(property, { seed: SEED, numRuns: seeds * 8, endOnFailure: true });
  });

  it("has each row once, in order, over all the pages of a list that is sorted by a reference", async () => {
    const visit = { title: ["first_name"], isScoped: true, words: [], sort: "owner_id", descending: true, size: 100 };
    const { visitor, ids, query } = await prepare(visit);
    const shown = [];
    for (let page = 1; page <= Math.ceil(ids.length / visit.size); page++)
      shown.push(...(await visitor.get(`/tickets?${query}&page=${page}`)).column("ID"));
    expect(shown).toEqual(ids);
  });

  it("exports, and acts on, exactly the rows that match", async () => {
    const property = fc.asyncProperty(inOrder, async (visit) => {
      const { visitor, ids, query } = await prepare(visit);
      const lines = (await visitor.get(`/tickets/export?${query}`)).html.trim().split("\r\n").slice(1);
      expect(lines.map((line) => line.split(",")[0])).toEqual(ids);
      touched.length = 0;
      await visitor.post(`/tickets/bulk/touch?${query}`, { all: 1, "bk-total": ids.length });
      expect(touched.toSorted()).toEqual(ids.toSorted());
    });
    await fc.assert(property, { seed: SEED, numRuns: seeds, endOnFailure: true });
  });
}

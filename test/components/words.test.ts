import { FileInput, provide, render, Words } from "bulmakit";
import { describe, expect, it } from "vitest";
import { ADMIN_ENGLISH } from "../../components/words/admin-english.js";
import { DASHBOARD_ENGLISH, ENGLISH } from "../../components/words/english.js";
import { fill } from "../../components/words/fill.js";

const english = { ...ENGLISH, ...DASHBOARD_ENGLISH, ...ADMIN_ENGLISH };
const placesIn = (text) => [...new Set([...text.matchAll(/\{(\w+)(?:\}|, plural)/g)].map(([, name]) => name))].sort();

describe.each(["de", "fr", "es", "pt", "ja", "zh", "ar"])("the words in %s", (language) => {
  it("are complete, and each has the places that the English one has", async () => {
    const { language: own, ...words } = (await import(`../../components/words/${language}.ts`))[language];
    const places = (all) => Object.fromEntries(Object.entries(all).map(([name, text]) => [name, placesIn(text)]));
    expect([own, places(words)]).toEqual([language, places(english)]);
    const values = Object.fromEntries(
      Object.values(english)
        .flatMap(placesIn)
        .map((name) => [name, 3]),
    );
    for (const text of Object.values(words)) expect(fill(text, values, language)).not.toMatch(/[{}#]/);
  });
});

it("chooses plural forms by the language's rules", async () => {
  const { ar } = await import("bulmakit/words/ar");
  const { fr } = await import("bulmakit/words/fr");
  expect([1, 2, 3, 11, 100].map((count) => fill(ar.files, { count }, "ar"))).toEqual([
    "ملف واحد",
    "ملفان",
    "3 ملفات",
    "11 ملفًا",
    "100 ملف",
  ]);
  expect([0, 2, 1e6].map((count) => fill(fr.files, { count }, "fr"))).toEqual([
    "0 fichier",
    "2 fichiers",
    "1000000 fichiers",
  ]);
  expect(render(provide(Words, ar, FileInput()))).toContain('data-bk-language="ar"');
});

it("takes a form for one number, a count's own text, and a value as it is", () => {
  const pattern = "{count, plural, =0 {none} one {# row} other {# rows}} of {name}{constructor}";
  const say = (count) => fill(pattern, { count, name: "$& {count} #" });
  expect([say(0), say({ count: 1200, text: "1.200" })]).toEqual([
    "none of $& {count} #{constructor}",
    "1.200 rows of $& {count} #{constructor}",
  ]);
});

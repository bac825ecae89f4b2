// A real spreadsheet opens exports, as it does for someone whose computer is set to the export's locale.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { csvResponse } from "bulmakit/dashboard";
import { afterAll, expect, it } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "bulmakit-calc-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Its filter names a locale by the number that Windows has for it. */
const LOCALES = {
  "en-US": 1033,
  "de-DE": 1031,
  "fr-CH": 4108,
  "ar-MA": 6145,
  "ar-DZ": 5121,
  "es-EC": 12298,
  "hy-AM": 1067,
  "zu-ZA": 1077,
};

const columns = [
  { key: "name", label: "Name" },
  { key: "total", label: "Total", type: "money", currency: "EUR" },
];
const rows = ["1234.50", "-0.25"].map((total) => ({ name: "Oak, Elm; Ash", total }));

it.each(Object.entries(LOCALES))("amounts are numbers in %s", async (locale, number) => {
  const response = csvResponse({ label: "Orders", locale, columns }, rows);
  writeFileSync(join(folder, `${locale}.csv`), await response.arrayBuffer().then(Buffer.from));
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  // Fields end at a comma or a semicolon, as its dialog proposes, and the text is UTF-8.
  const filter = `--infilter=CSV:44/59,34,76,1,,${number}`;
  execFileSync("soffice", [profile, "--headless", filter, "--convert-to", "fods", `${locale}.csv`], {
    cwd: folder,
    stdio: "ignore",
  });
  const sheet = readFileSync(join(folder, `${locale}.fods`), "utf8");
  expect(sheet.match(/(?<=office:value-type="float" office:value=")[^"]+/g)).toEqual(["1234.5", "-0.25"]);
});

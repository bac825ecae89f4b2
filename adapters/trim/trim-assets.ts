import { createHash } from "node:crypto";
import { existsSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { BULMA_CSS } from "../../components/assets/bulma-css.generated.js";
import { OWN_FILES } from "../../components/assets/own-files.js";
import type { TrimmedAssets } from "../../core/index.js";
import { kindOf, localPath } from "../../core/internal.js";
import { FONT_CSS } from "../../icons/font-package.generated.js";
import { assetFiles, copyAssets, encodingOf, serveTrimmed } from "../server/internal.js";
import { iconCharactersIn } from "./code-points.js";
import { classesOfExport, filesIn, namesIn, speltClasses, textOf } from "./sources.js";
import { loadTools, TRIM_IN_BUILD } from "./tools.js";
import { trimCss, type TrimmedCss } from "./trim-css.js";
import { trimFonts } from "./trim-fonts.js";
import { WATCHER_JS } from "./watcher-js.generated.js";

/** What to keep, and where to write it. */
export interface TrimOptions {
  /** The app's files, or folders of them. */
  sources: readonly (string | URL)[];
  /** What those do not name: classes, modifiers, icons, components and Bulma's variables, or patterns of classes. */
  keep?: readonly (string | RegExp)[] | undefined;
  /** A folder for all the assets, as `copyAssets` writes them, and for the result as `trimmed.json`. */
  out?: string | URL | undefined;
}

/** Scripts and data often choose among these, and they are small. */
const ALWAYS =
  /^(is-(primary|link|info|success|warning|danger|light|small|large|active|selected|empty|hidden)|theme-(light|dark)|fa-(solid|regular|brands))$/;

/** What the watcher takes for one of Bulma's classes, besides those that it is told by name. */
const FAMILIES = "(is|has|are)-.*|[mp][trblxy]?-(\\d|auto)";

function pathOf(given: unknown): string {
  if (given instanceof URL || (typeof given === "string" && given.startsWith("file:")))
    return resolve(fileURLToPath(given));
  if (typeof given === "string" && given !== "") return resolve(given);
  throw new TypeError(`trimAssets() takes paths, and not ${given === "" ? '""' : kindOf(given)}.`);
}

function namesInSources(sources: TrimOptions["sources"], out: string | undefined) {
  if (!Array.isArray(sources) || sources.length === 0)
    throw new TypeError("trimAssets() needs `sources`: a list of the app's files or folders.");
  const files = sources.map(pathOf).flatMap((path) => {
    const found = existsSync(path) ? filesIn(path, out) : undefined;
    if (!found) throw new Error(`${path}: No such file or folder. ${TRIM_IN_BUILD}`);
    if (found.length === 0) throw new Error(`${path}: It has no source files.`);
    return found;
  });
  const texts = files.map(textOf);
  // The kit's own styles have such classes too.
  const spelt = [...texts, ...OWN_FILES.map(({ text }) => text)].flatMap(speltClasses);
  return {
    names: new Set(texts.flatMap(namesIn)),
    spelt: new Set(spelt),
    characters: new Set(texts.flatMap(iconCharactersIn)),
  };
}

/** A name may be given as `is`, `has` and `Icon` take it. */
const meaningsOf = (name: string) => [name, `is-${name}`, `has-${name}`, `fa-${name}`, ...classesOfExport(name)];

/** Adds a file to `files`, under a name that changes with its content, and gives that. */
function addFile(files: Record<string, string>, name: string, ending: string, content: string | Buffer): string {
  const path = `bulmakit/${name}.${createHash("sha256").update(content).digest("hex").slice(0, 10)}.${ending}`;
  files[path] = Buffer.from(content).toString(encodingOf(path));
  return path;
}

/** A list of all that is lacking would be larger than what is left, so the watcher gets patterns and their exceptions. */
function watched({ kept, lacks }: TrimmedCss, families: string, known: Set<string>): [pattern: string, except: string] {
  const family = new RegExp(`^(${families})$`);
  const others = lacks.filter((name) => !family.test(name) && !name.startsWith("--"));
  const harmless = [...known].filter((name) => !lacks.includes(name));
  const except = new Set([...kept, ...harmless].filter((name) => family.test(name)));
  return [`^(${[families, ...others].join("|")})$`, [...except].sort().join(" ")];
}

/**
 * Cuts Bulma and Font Awesome down to what an app's files name, for `LocalAssets`. `serveAssets` serves the result.
 * A page that needs more gets the full stylesheet, with a warning in development.
 * @example const assets = LocalAssets("/assets", await trimAssets({ sources: ["src"] }));
 */
export async function trimAssets(options: TrimOptions): Promise<TrimmedAssets> {
  const { sources, keep = [], out: given } = { ...options };
  if (!Array.isArray(keep)) throw new TypeError(`trimAssets() takes a list as \`keep\`, and not ${kindOf(keep)}.`);
  const tools = await loadTools();
  const out = given === undefined ? undefined : pathOf(given);
  const asked = keep.filter((one) => !(one instanceof RegExp)).map(String);
  const patterns = keep.filter((one) => one instanceof RegExp);
  const own = OWN_FILES.flatMap(({ text }) => text.match(/--bulma-[\w-]+/g) ?? []);
  const { names, spelt, characters } = namesInSources(sources, out);
  for (const name of [...own, ...asked.flatMap(meaningsOf)]) names.add(name);
  const isKept = (name: string) =>
    names.has(name) || ALWAYS.test(name) || patterns.some((one) => name.search(one) >= 0);

  const files: Record<string, string> = {};
  const read = (path: string) => assetFiles().get(path)?.read() as Promise<Buffer>;
  const [bulmaPath, iconsPath] = [localPath(BULMA_CSS), localPath(FONT_CSS)];
  const [bulmaCss, iconsCss] = [String(await read(bulmaPath)), String(await read(iconsPath))];
  const [bulma, icons] = [trimCss(bulmaCss, isKept, tools), trimCss(iconsCss, isKept, tools)];
  const isKnown = (name: string) =>
    bulma.kept.includes(name) || icons.kept.includes(name) || (name.startsWith("--") && bulmaCss.includes(`${name}:`));
  const unknown = asked.find((name) => !meaningsOf(name).some(isKnown));
  if (unknown !== undefined)
    throw new Error(`"${unknown}" cannot be kept: it is no class, icon, component or variable.`);

  const fontPath = (name: string) => localPath({ ...FONT_CSS, file: `webfonts/${name}.woff2` });
  await trimFonts(icons.root, tools, {
    characters,
    addressOf: (name) => `../${fontPath(name)}`,
    read: (name) => read(fontPath(name)),
    keep: (name, font) => `../${addFile(files, name.replace("fa", "icons"), "woff2", font)}`,
  });
  const sheets = [
    { ...bulma, full: bulmaPath, path: addFile(files, "bulma", "css", bulma.root.toString()), families: FAMILIES },
    { ...icons, full: iconsPath, path: addFile(files, "icons", "css", icons.root.toString()), families: "fa-.*" },
  ];
  const watching = sheets.map((sheet) => [sheet.path, sheet.full, ...watched(sheet, sheet.families, spelt)]);
  const trimmed: TrimmedAssets = {
    sheets: Object.fromEntries(sheets.map(({ full, path, lacks }) => [full, { path, lacks: lacks.join(" ") }])),
    script: addFile(
      files,
      "watcher",
      "js",
      WATCHER_JS.text.replace("SHEETS", () => JSON.stringify(watching)),
    ),
    files,
  };
  serveTrimmed(trimmed);
  if (out === undefined) return trimmed;
  await copyAssets(out);
  writeFileSync(join(out, "trimmed.json"), JSON.stringify(trimmed));
  return trimmed;
}

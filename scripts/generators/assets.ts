import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { cssRuns } from "./css-runs.js";
import { packageFile } from "./source-text.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

interface Source {
  name: string;
  /** It holds every file whose path starts with one of `paths`, and with none of `except`. */
  paths: string[];
  except?: string[];
  /** A service worker is updated at its address, so its name must not change with its text. */
  keepsName?: boolean;
}

interface Bundle extends Source {
  /** The generated module, and the constant in it. */
  module: string;
  constant: string;
  ending: Ending;
}

type Ending = ".css" | ".client.ts";

/**
 * The components that have files of their own, which only the pages with them load. All the others share two
 * stylesheets and two scripts. None of those can move here, since apps swap them into pages that do not name them.
 */
const EXTRAS: Record<string, string[]> = {
  ago: ["dashboard/values/relative-time"],
  avatars: ["dashboard/widgets/avatar-group"],
  calendar: ["dashboard/controls/calendar"],
  carousel: ["dashboard/widgets/carousel"],
  checks: ["dashboard/form/draft", "dashboard/form/reveal", "dashboard/form/unfinished"],
  chips: ["dashboard/controls/chips"],
  conditions: ["dashboard/form/conditions"],
  divider: ["dashboard/widgets/divider"],
  drawer: ["dashboard/in-place/drawer"],
  dropzone: ["dashboard/controls/dropzone"],
  empty: ["dashboard/widgets/empty-state"],
  fields: ["dashboard/form/kinds/"],
  inplace: ["dashboard/in-place/update/"],
  inputs: ["form/input-buttons"],
  palette: ["dashboard/palette/"],
  picture: ["dashboard/widgets/avatar-picture"],
  place: ["dashboard/table/keep-place"],
  popover: ["dashboard/widgets/popover"],
  rating: ["dashboard/controls/rating"],
  refresh: ["dashboard/in-place/refresh"],
  sections: ["dashboard/form/sections"],
  segmented: ["dashboard/controls/segmented"],
  slider: ["dashboard/controls/slider"],
  tree: ["dashboard/widgets/tree"],
};

const extras = Object.entries(EXTRAS).map(([name, paths]) => ({
  name,
  paths: paths.map((path) => `components/${path}`),
}));
const apart = extras.flatMap(({ paths }) => paths);

const KIT = { name: "kit", paths: ["components/"], except: ["components/dashboard/", ...apart] };
const DASHBOARD = { name: "dashboard", paths: ["components/dashboard/"], except: apart };
const BUNDLES: Bundle[] = [
  { ...KIT, module: "components/assets/kit-css.generated.ts", constant: "KIT_CSS", ending: ".css" },
  { ...KIT, module: "components/assets/kit-js.generated.ts", constant: "KIT_JS", ending: ".client.ts" },
  { ...DASHBOARD, module: "components/assets/dashboard-css.generated.ts", constant: "DASHBOARD_CSS", ending: ".css" },
  {
    ...DASHBOARD,
    module: "components/assets/dashboard-js.generated.ts",
    constant: "DASHBOARD_JS",
    ending: ".client.ts",
  },
  {
    name: "htmx",
    paths: ["adapters/htmx/"],
    module: "components/assets/htmx-js.generated.ts",
    constant: "HTMX_JS",
    ending: ".client.ts",
  },
  {
    name: "watcher",
    paths: ["adapters/trim/"],
    module: "adapters/trim/watcher-js.generated.ts",
    constant: "WATCHER_JS",
    ending: ".client.ts",
  },
  {
    name: "push-worker",
    paths: ["adapters/browser/"],
    module: "adapters/server/push/push-worker-js.generated.ts",
    constant: "PUSH_WORKER_JS",
    ending: ".client.ts",
    keepsName: true,
  },
];

function filesOf({ paths, except = [] }: Source, ending: Ending): string[] {
  const isIn = (starts: string[], path: string) => starts.some((start) => path.startsWith(start));
  return ["adapters", "components"]
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" }).map(
        (path) => `${folder}/${path.replaceAll("\\", "/")}`,
      ),
    )
    .filter((path) => path.endsWith(ending) && isIn(paths, path) && !isIn(except, path))
    .sort();
}

async function bundle(source: Source, ending: Ending): Promise<{ name: string; text: string }> {
  const { name, keepsName } = source;
  const isCss = ending === ".css";
  const imports = filesOf(source, ending).map((path) => `${isCss ? "@" : ""}import "./${path}";`);
  const { outputFiles } = await build({
    stdin: { contents: imports.join("\n"), resolveDir: ROOT, loader: isCss ? "css" : "ts" },
    bundle: true,
    minify: true,
    write: false,
    format: "iife",
    target: "es2022",
    define: { BUNDLE_NAME: JSON.stringify(name) },
    // The package says that its modules have no side effects, which is not true of these scripts.
    ignoreAnnotations: true,
  });
  const text = outputFiles.map((file) => file.text.trim()).join("");
  const hash = createHash("sha256").update(text).digest("hex").slice(0, 10);
  return { name: `bulmakit/${name}${keepsName ? "" : `.${hash}`}.${isCss ? "css" : "js"}`, text };
}

async function extrasModule(): Promise<string> {
  const constantOf = ({ name }: Source) => `${name.toUpperCase()}_FILES`;
  const lines = extras.map(async (extra) => {
    const endings = ([".css", ".client.ts"] as const).filter((ending) => filesOf(extra, ending).length > 0);
    const files = await Promise.all(endings.map((ending) => bundle(extra, ending)));
    return `export const ${constantOf(extra)}: readonly OwnFile[] = ${JSON.stringify(files)};`;
  });
  return `
    import type { OwnFile } from "../../core/internal.js";

    ${(await Promise.all(lines)).join("\n\n")}

    export const EXTRAS = [${extras.map(constantOf).join(", ")}];
  `;
}

export async function generateAssets(): Promise<Record<string, string>> {
  const files: Record<string, string> = {
    "components/assets/bulma-css.generated.ts": `
      import type { PackageFile } from "../../core/internal.js";

      export const BULMA_CSS: PackageFile = ${packageFile("bulma", "css/bulma.min.css")};
    `,
    "components/assets/extras.generated.ts": await extrasModule(),
  };
  for (const entry of BUNDLES) {
    const { module, constant, ending } = entry;
    const root = "../".repeat(module.split("/").length - 1);
    const file = await bundle(entry, ending);
    const runs = ending === ".css" ? cssRuns(file.text) : undefined;
    files[module] = `
      import type { OwnFile } from "${root}core/internal.js";

      export const ${constant}: OwnFile = ${JSON.stringify({ ...file, runs })};
    `;
  }
  return files;
}

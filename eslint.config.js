import js from "@eslint/js";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import importX from "eslint-plugin-import-x";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const NOT_SHIPPED = ["test", "stories", "examples", "bench", "scripts"];

/** The package's floors, and the admin's. Each may import only those before it. */
const FLOORS = ["core", "icons", "components", "index.ts", "adapters", "admin", "deploy", "cli"];
const ADMIN_FLOORS = ["database", "model", "records", "form", "pages", "admin.ts"].map((name) => `admin/${name}`);

const onlyEarlier = (floors, never = []) =>
  floors.map((target, at) => ({ target, from: [...floors.slice(at + 1), ...never] })).filter(({ from }) => from[0]);

/** The core's folders, from the bottom. Each may import those before it, and those in its own list. */
const CORE = [["markup"], ["tree", "attributes", "render"], ["nodes"], ["compose"], ["tags"], ["document"]];

/** The kernel's types may name things that are built on it, but no code points upwards. */
const coreLevel = (folders, level) => {
  const above = [...CORE.slice(level + 1).flat(), "index", "internal"];
  const upwards = { regex: `^\\.\\./(${above.join("|")})\\b`, message: "This folder comes later in the core's order." };
  const outwards = { regex: "^[^.]", message: "The core has no dependencies." };
  return {
    files: folders.map((folder) => `core/${folder}/*.ts`),
    rules: {
      "no-restricted-imports": ["error", { patterns: [outwards, { ...upwards, allowTypeImports: level === 1 }] }],
    },
  };
};

const ADAPTERS = ["server", "browser", "storybook", "markup", "trim", "jsx", "htmx"].map((name) => `adapters/${name}`);

const door = (target, from, except) => ({
  target,
  from,
  except,
  message: `Use ${from} through ${except.join(" or ")}.`,
});

/** The files through which a folder is used from outside it. */
const DOORS = [
  door(FLOORS.slice(1), "core", ["./index.ts", "./internal.ts", "./tags"]),
  ...ADAPTERS.map((adapter) =>
    door([...ADAPTERS.filter((other) => other !== adapter), "admin", "deploy", "cli"], adapter, [
      "./index.ts",
      "./internal.ts",
    ]),
  ),
  door("cli", "admin", ["./database/index.ts"]),
  door("cli", "deploy", ["./internal.ts", "./database/open.ts"]),
  { target: "deploy", from: "admin", message: "Connecting and signing in work without the admin." },
];

const PLATFORM = ["document", "window", "navigator", "location", "process", "Buffer", "require", "setImmediate"];
const forbidImports = (regex, message) => ({ "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] });

export default defineConfig(
  globalIgnores([".samples", ".story-samples", "dist", "storybook-static", "coverage"]),
  js.configs.recommended,
  {
    files: ["**/*.{ts,tsx}"],
    extends: [tseslint.configs.recommended],
    rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] },
  },
  {
    files: ["**/*.{js,jsx}"],
    languageOptions: { globals: globals.node, parserOptions: { ecmaFeatures: { jsx: true } } },
  },
  { files: ["test/full/storybook-app/stories/*.js"], languageOptions: { globals: globals.browser } },
  {
    files: ["{core,icons,components,adapters,admin,deploy,cli,examples}/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "import-x": importX },
    settings: { "import-x/resolver-next": [createTypeScriptImportResolver()], "import-x/extensions": [".ts"] },
    rules: {
      // A value of unknown type is narrowed to `Function` wherever content or an attribute may be one.
      "@typescript-eslint/no-unsafe-call": "off",
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-restricted-paths": [
        "error",
        { zones: [...onlyEarlier(FLOORS, NOT_SHIPPED), ...onlyEarlier(ADMIN_FLOORS), ...DOORS] },
      ],
    },
  },
  {
    files: ["{core,icons,components}/**/*.ts"],
    ignores: ["**/*.client.ts"],
    rules: {
      "no-restricted-globals": ["error", ...PLATFORM],
      ...forbidImports("^node:", "This layer runs in browsers and edge runtimes too."),
    },
  },
  {
    files: ["components/dashboard/**/*.ts"],
    ignores: ["**/*.client.ts", "components/dashboard/assets.ts"],
    rules: forbidImports(
      "^node:|/core/(?!index|tags/)|/icons/(?!index)|\\./(assets|columns|components|document|elements|grid|layout|modifiers)/",
      "The dashboard is built on the public API, and runs in browsers too.",
    ),
  },
  {
    files: ["admin/**/*.ts"],
    rules: forbidImports(
      "/core/(?!index|tags/)|/components/(?!index|dashboard/(index|internal)|words/)",
      "The admin is built on the public API.",
    ),
  },
  {
    files: ["admin/{database,model,records}/**/*.ts"],
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: "/(core|icons|components)/(?!words/|dashboard/internal)",
              allowTypeImports: true,
              message: "It knows no markup.",
            },
          ],
        },
      ],
    },
  },
  { files: ["core/**/*.ts"], rules: forbidImports("^[^.]", "The core has no dependencies.") },
  CORE.map(coreLevel),
  {
    files: ["examples/**/*.ts"],
    rules: forbidImports("^(\\.\\./)+(core|icons|components)/", "Examples use the public API."),
  },
);

import js from "@eslint/js";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import importX from "eslint-plugin-import-x";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const NOT_SHIPPED = ["test", "stories", "examples", "bench", "scripts"];

/** What each layer may not import. */
const FORBIDDEN = {
  core: ["icons", "components", "adapters", "index.ts", ...NOT_SHIPPED],
  icons: ["components", "adapters", "index.ts", ...NOT_SHIPPED],
  components: ["adapters", "index.ts", ...NOT_SHIPPED],
  adapters: NOT_SHIPPED,
};

const PLATFORM = ["document", "window", "navigator", "location", "process", "Buffer", "require", "setImmediate"];
const forbidImports = (regex, message) => ({ "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] });

export default defineConfig(
  globalIgnores([".samples", "dist", "storybook-static", "coverage"]),
  js.configs.recommended,
  {
    files: ["**/*.ts"],
    extends: [tseslint.configs.recommended],
    rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] },
  },
  {
    files: ["**/*.{js,jsx}"],
    languageOptions: { globals: globals.node, parserOptions: { ecmaFeatures: { jsx: true } } },
  },
  {
    files: ["{core,icons,components,adapters,examples}/**/*.ts"],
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
        { zones: Object.entries(FORBIDDEN).map(([target, from]) => ({ target, from })) },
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
  { files: ["core/**/*.ts"], rules: forbidImports("^[^.]", "The core has no dependencies.") },
  {
    files: ["examples/**/*.ts"],
    rules: forbidImports("^(\\.\\./)+(core|icons|components)/", "Examples use the public API."),
  },
);

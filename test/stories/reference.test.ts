import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import * as main from "bulmakit";
import * as browser from "bulmakit/browser";
import * as dashboard from "bulmakit/dashboard";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { sampleCode } from "../../.storybook/sample-code.js";
import { buildReference } from "../../scripts/reference/reference.js";
import { run } from "../support/run.js";
import { storyHtml } from "../support/story-html.js";
import { loadStories, sweptFiles } from "./stories.js";

let pages;

describe.skipIf(process.env.STORIES)("Storybook's reference", () => {
  beforeAll(async () => ({ pages } = await buildReference()));

  it("describes every component on some page, and has no page of components without a description", () => {
    const text = Object.values(pages)
      .map(({ about }) => about?.reference ?? "")
      .join("\n");
    const components = Object.entries({ ...main, ...browser, ...dashboard })
      .filter(([name, value]) => /^[A-Z]/.test(name) && typeof value === "function" && name !== "Element")
      .map(([name]) => name);
    expect.soft(components.filter((name) => !text.includes(`### ${name}\n`))).toEqual([]);
    expect(
      Object.keys(pages).filter((title) => !title.startsWith("Pages/") && !pages[title].about?.description),
    ).toEqual([]);
  });

  it("describes every control of every story, and gives its default", async () => {
    const lacking = (await loadStories()).flatMap(([, { default: meta, ...stories }]) =>
      Object.entries(stories).flatMap(([name, story]) =>
        Object.keys({ ...meta.args, ...meta.argTypes, ...story.args, ...story.argTypes })
          .filter((arg) => {
            const { description = "", fallback } = pages[meta.title].controls[name][arg] ?? {};
            return !description.endsWith(".") || !fallback;
          })
          .map((arg) => `${meta.title} ${name} ${arg}`),
      ),
    );
    expect(lacking).toEqual([]);
  });

  it("takes a control's description from the story's type, the kit's option or the shared list", () => {
    const control = (title, arg) => Object.values(pages[title].controls.Playground[arg]);
    expect([
      control("Elements/Box", "shadow"),
      control("Dashboard/Charts/BarChart", "height"),
      control("Elements/Button", "disabled"),
    ]).toEqual([
      ['Its shadow, which `is("shadowless")` takes away.', "true"],
      [expect.stringContaining("pixels"), "260"],
      ["Stops it from being used.", "false"],
    ]);
  });

  it("has the dashboard's components in groups of at most ten", () => {
    const groups = Object.keys(pages).flatMap((title) => /^Dashboard\/.*\/|^Dashboard\//.exec(title) ?? []);
    expect(groups).not.toContain("Dashboard/");
    expect(groups.filter((group) => groups.filter((other) => other === group).length > 10)).toEqual([]);
  });

  it("has a component's import, modifiers, parts and keys", () => {
    const { imports, reference } = pages["Components/Dropdown"].about;
    expect(imports).toMatch(/^import \{ Dropdown, DropdownContent, .* \} from "bulmakit";\n$/);
    expect(reference).toMatch(
      /Modifiers for `is`:\*\* .*`hoverable`, `right`, `up`\n- \*\*Parts for `part`:\*\* `button`, `menu`\n/,
    );
    expect(reference).toContain("| Escape | Closes it, and returns the focus to its button. |");
  });

  it.each([
    ["Components/Dropdown", "components/components/dropdown"],
    ["Components/Modal", "components/components/modal"],
    ["Components/Navbar", "components/components/navbar"],
    ["Components/Tabs", "components/components/tabs"],
    ["Dashboard/Controls/SearchableSelect", "components/dashboard/form/searchable-select"],
    ["Dashboard/Controls/TagsInput", "components/dashboard/form/tags-input"],
    ["Dashboard/Overlays/Tooltip", "components/dashboard/widgets/tooltip"],
  ])("%s lists every key that its script looks for", (title, file) => {
    const keys = readFileSync(`${file}.client.ts`, "utf8").match(
      /(?<="(Arrow)?)(Enter|Escape|Tab|Backspace|Up|Down|Left|Right)(?=")/g,
    );
    expect(keys.filter((key) => !new RegExp(`^\\| [^|]*\\b${key}\\b`, "m").test(pages[title].about.reference))).toEqual(
      [],
    );
  });

  it("shows code that compiles as it is, and gives what its story does", { timeout: 300_000 }, async () => {
    const folder = resolve(".story-samples");
    mkdirSync(folder, { recursive: true });
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const samples = [];
    for (const [, { default: meta, ...stories }] of await loadStories(sweptFiles)) {
      for (const [name, story] of Object.entries(stories)) {
        const code = await sampleCode(pages[meta.title].samples[name], { ...meta.args, ...story.args });
        const file = `${folder}/${meta.title.replace(/\W/g, "-")}-${name}.${code.includes("@jsx") ? "tsx" : "ts"}`;
        expect.soft(code, file).not.toMatch(/storybook|from "\./);
        writeFileSync(file, code);
        samples.push({ file, meta, story });
      }
    }
    const settings = {
      extends: "../tsconfig.json",
      include: ["*.ts", "*.tsx"],
      compilerOptions: { noUnusedLocals: true },
    };
    writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(settings));
    expect.soft(await run(folder, "npx", "tsc").catch(({ message }) => message)).toBe("");
    for (const { file, meta, story } of samples) {
      const { example } = await import(file);
      expect.soft(await storyHtml(meta, { ...story, render: () => example }), file).toBe(await storyHtml(meta, story));
    }
  });
});

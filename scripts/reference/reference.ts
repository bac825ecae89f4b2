// All that Storybook's pages say beyond their stories. It is worked out for each build, and so cannot drift.
import { readdirSync } from "node:fs";
import ts from "typescript";
import type { Page } from "../../.storybook/sample-code.js";
import { inProject } from "../entry-points.js";
import { type Component, describeComponents, DOCUMENTED } from "./components.js";
import { controlsOf } from "./controls.js";
import { referenceOf } from "./markdown.js";
import { sampleOf } from "./samples.js";

function compile(files: string[]): ts.Program {
  const path = inProject("tsconfig.json");
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile(path, ts.sys.readFile).config,
    ts.sys,
    inProject(""),
  );
  return ts.createProgram([...files, ...DOCUMENTED.map(({ source }) => inProject(source))], { ...options, types: [] });
}

/** A page is about the component in its title, or those in its parameter `about`, and about those named after them. */
function componentsOf(title: string, meta: string, all: Component[], titles: string[]): Component[] {
  const about = /about: \[(.*?)\]/s.exec(meta)?.[1]?.match(/\w+/g) ?? [title.replace(/.*\//, "")];
  const named = about.flatMap((one) => all.filter(({ name }) => name === one));
  const hasPage = ({ name }: Component) => titles.some((other) => other.endsWith(`/${name}`));
  const isKin = ({ name, file }: Component) =>
    /^[A-Z]/.test(name) && named.some((one) => file === one.file || new RegExp(`^${one.name}[A-Z]`).test(name));
  return [...named, ...all.filter((one) => !named.includes(one) && !hasPage(one) && isKin(one))];
}

function importsOf(components: Component[]): string {
  const lines = DOCUMENTED.map(({ name: entry }) => {
    const names = components.flatMap(({ name, from }) => (from === entry ? name : []));
    const list = names.toSorted().join(", ");
    const inBraces = list.length > 90 ? `\n  ${list.replace(/(.{60,}?,) /g, "$1\n  ")},\n` : ` ${list} `;
    return names.length > 0 ? `import {${inBraces}} from "${entry}";\n` : "";
  });
  return lines.join("");
}

/** The pages by their titles, and the files that they came from. */
export async function buildReference(): Promise<{ pages: Record<string, Page>; files: string[] }> {
  const files = readdirSync(inProject("stories"), { recursive: true, encoding: "utf8" })
    .filter((path) => /\.stories\.tsx?$/.test(path))
    .map((path) => inProject(`stories/${path}`));
  const program = compile(files);
  const components = await describeComponents(program);
  const sources = files.map((file) => {
    const { statements } = program.getSourceFile(file) as ts.SourceFile;
    const meta = statements.find(ts.isExportAssignment)?.getText() ?? "";
    return { statements, meta, title: /title: "(.*?)"/.exec(meta)?.[1] ?? "" };
  });
  const titles = sources.map(({ title }) => title);

  const pages = sources.map(({ statements, meta, title }): [string, Page] => {
    const stories = statements
      .filter(ts.isVariableStatement)
      .filter(({ modifiers }) => modifiers !== undefined)
      .flatMap(({ declarationList }) => declarationList.declarations);
    const samples = stories.map(({ name, initializer }) => [
      name.getText(),
      sampleOf(program.getTypeChecker(), initializer as ts.ObjectLiteralExpression),
    ]);
    const controls = stories.map((story) => [story.name.getText(), controlsOf(program.getTypeChecker(), story)]);
    const own = title.startsWith("Pages/") ? [] : componentsOf(title, meta, components, titles);
    const about = own[0] && { description: own[0].description, imports: importsOf(own), reference: referenceOf(own) };
    return [
      title,
      {
        about,
        samples: Object.fromEntries(samples) as Page["samples"],
        controls: Object.fromEntries(controls) as Page["controls"],
      },
    ];
  });
  return { pages: Object.fromEntries(pages), files: [...files, ...components.map(({ file }) => file)] };
}

// The reference of a page's components, as Markdown.
import type { Component } from "./components.js";

const SCREEN = /-(mobile|tablet|touch|desktop|widescreen|fullhd)(-only)?$/;

const code = (text: string) => `\`${text}\``;

/** A name stands for those that only add a screen to it, and the ends of a run of numbers for all of it. */
function listed(names: string[]): string {
  const plain = names.filter((name) => !SCREEN.test(name) || !names.includes(name.replace(SCREEN, "")));
  const runs = new Map<string, string[]>();
  for (const name of plain.toSorted((a, b) => a.localeCompare(b, "en", { numeric: true }))) {
    const key = name.replace(/(?<=^|-)[\d.]+(?=-|$)/, "#");
    runs.set(key, [...(runs.get(key) ?? []), name]);
  }
  const texts = [...runs.values()].flatMap((run) =>
    run.length > 3 ? `${code(run[0] as string)} to ${code(run.at(-1) as string)}` : run.map(code),
  );
  return texts.join(", ") + (plain.length < names.length ? ". Some also take a screen, as in `-tablet`." : "");
}

function section({ name, description, example, modifiers, parts, keys }: Component, isIntroduced: boolean): string[] {
  const withHas = modifiers.filter((one) => one.startsWith("has-"));
  const withIs = modifiers.filter((one) => !withHas.includes(one));
  const facts = [
    withIs.length > 0 && `- **Modifiers for \`is\`:** ${listed(withIs)}`,
    withHas.length > 0 && `- **Modifiers for \`has\`:** ${listed(withHas.map((one) => one.slice(4)))}`,
    parts.length > 0 && `- **Parts for \`part\`:** ${parts.map(code).join(", ")}`,
  ].filter(Boolean);
  const table = ["| Key | Effect |", "| --- | --- |", ...keys.map((row) => `| ${row.join(" | ")} |`)];
  const blocks = [
    example && `\`\`\`ts\n${example.trim()}\n\`\`\``,
    facts.join("\n"),
    keys.length > 0 && table.join("\n"),
  ].filter((block): block is string => Boolean(block));
  return [`### ${name}`, ...(isIntroduced && blocks.length > 0 ? [] : [description]), ...blocks];
}

/** The page has the description of the first at its top. */
export function referenceOf(components: Component[]): string {
  const hasModifiers = components.some(({ modifiers }) => modifiers.length > 0);
  return [
    "## Reference",
    ...components.flatMap((component, at) => section(component, at === 0)),
    `Every element also takes Bulma's helpers${hasModifiers ? "" : ", and these have no modifiers of their own"}.`,
  ].join("\n\n");
}

// What Node tells of mistakes that types would catch, where nothing checks types.
import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, inject, it } from "vitest";

const from = (name) => JSON.stringify(pathToFileURL(createRequire(import.meta.url).resolve(name)).href);
const IMPORTS = `import { Box, Button, component, fa, has, Icon, is, render, spacing } from "bulmakit";
  import { jsx } from ${from("hono/jsx")}; import { html } from ${from("hono/html")}; import React from ${from("react")};`;

/** Runs each line in one program. Gives what it warned of or threw, with the first frame as its line's text. */
async function outcomes(name, lines, env = {}) {
  const file = join(inject("packedApp"), `${name}.mjs`);
  const start = `${IMPORTS} const said = []; console.warn = (text) => said.at(-1).push(text);
    const attempt = (run) => { said.push([]); try { render(run()) } catch (error) { console.warn(error.stack) } };`;
  const program = [
    ...start.split("\n"),
    ...lines.map((line) => `attempt(() => ${line});`),
    "console.log(JSON.stringify(said))",
  ];
  writeFileSync(file, program.join("\n"));
  const { stdout } = await promisify(execFile)(process.execPath, [file], { env });
  return JSON.parse(stdout).map((texts, at) =>
    texts.map((text) => {
      if (!text.includes("needs a unit"))
        expect(program[new RegExp(`${name}.mjs:(\\d+)`).exec(text)?.[1] - 1]).toContain(lines[at]);
      return text.split("\n")[0];
    }),
  );
}

const WARNINGS = [
  ['Button(is("primry"))', 'is("primry") is nothing that Bulma knows. Did you mean "primary"?'],
  ['Button(is("primry"))'],
  ['Button(is("is-large"))', 'is("is-large") is nothing that Bulma knows. Did you mean "large"?'],
  [
    'Box(is("purple"))',
    'is("purple") is nothing that Bulma knows. For a class of your own, write { class: "is-purple" }.',
  ],
  ['Box(has("text-centred"))', 'has("text-centred") is nothing that Bulma knows. Did you mean "text-centered"?'],
  ['Box(spacing("mt4"))', 'spacing("mt4") is nothing that Bulma knows. Did you mean "mt-4"?'],
  ['Icon("chek")', '"chek" is no free icon, so it shows nothing. Did you mean "check"?'],
  ['Icon("fa-house")', '"fa-house" is no free icon, so it shows nothing. Did you mean "house"?'],
  [
    'fa("check", { style: "regular" })',
    'The icon "check" is not free in the style "regular", so it shows nothing. Use "solid".',
  ],
  ["Box({ style: { marginTop: 8, top: 0, opacity: 1 } })", 'The style "margin-top" needs a unit, as in "8px".'],
  ['Box({ "hx-swap-oob": true })', 'htmx 2 needs a value for "hx-swap-oob", such as "true".'],
  ['Box(is("vertical"))'],
  ['component("div.badge")(is("shiny"))'],
  ['[Icon("github"), fa("anything", { family: "sharp" }), Button(is("primary", "small"), spacing("mt-4"))]'],
];

it("an unknown name is warned of once, with its line", async () => {
  expect(
    await outcomes(
      "names",
      WARNINGS.map(([line]) => line),
    ),
  ).toEqual(WARNINGS.map(([, ...said]) => said));
});

it("and not in production", async () => {
  expect(
    (
      await outcomes(
        "quiet",
        WARNINGS.map(([line]) => line),
        { NODE_ENV: "production" },
      )
    ).flat(),
  ).toEqual([]);
});

it("a habit from another library is an error with its line and its fix", async () => {
  const errors = [
    ["Button({ onClick() {} })", /"onClick" on <button> .* use on\("click", …\)/],
    ["Box(Button({ onclick: async () => {} }))", /use on\("click", …\)/],
    ["Box(Button({ oninput: () => 1 }))", /use on\("input", …\)/],
    ['Box(jsx("p"))', /<div> cannot take Hono's JSX or html. Give it as raw\(String\(await it\)\).*jsxImportSource/],
    ["Box(html`<p></p>`)", /cannot take Hono's JSX or html/],
    ['Box(React.createElement("p"))', /cannot take React's JSX. Give it as raw\(renderToStaticMarkup/],
    ['Box({ type: "p", props: {}, key: undefined, __v: 1 })', /cannot take Preact's JSX/],
    ['Box({ __v_isVNode: true, type: "p", props: null })', /cannot take Vue's JSX/],
    ['String(jsx(Button, null, "Save"))', /got "children" as an attribute.*\{Button\("Save"\)\}/],
  ];
  const said = await outcomes(
    "habits",
    errors.map(([line]) => line),
  );
  expect(said).toEqual(errors.map(([, pattern]) => [expect.stringMatching(pattern)]));
});

import {
  Document,
  FileCta,
  FileInput,
  FileName,
  has,
  Icon,
  is,
  part,
  provide,
  render,
  template,
  Words,
} from "bulmakit";
import { expect, it } from "vitest";
import { findAll, textOf } from "../../support/dom.js";
import { attributesOf, html, outline } from "./markup.js";

const NAMED = "file.has-name(file-label(file-input file-cta(file-icon file-label) file-name))";
const words = (node) => [".file-cta", ".file-name"].map((name) => textOf(findAll(html(node), name)[0]));

it("builds the input, the call to action and the name", () => {
  expect(outline(FileInput())).toBe(NAMED);
  expect(words(FileInput())).toEqual(["Choose a file…", "No file chosen"]);
  expect(attributesOf(FileInput(is("boxed"), { name: "cv", accept: ".pdf" }), "input")).toEqual([
    { class: "file-input", type: "file", name: "cv", accept: ".pdf" },
  ]);
});

it("takes its own icon and words", () => {
  const Row = template((bind) =>
    FileInput(
      bind((text) => text),
      bind(() => Icon("image")),
      FileName("old.png"),
    ),
  );
  expect(outline(Row("Pick"))).toBe(NAMED);
  expect(words(Row("Pick"))).toEqual(["Pick", "old.png"]);
  expect(html(Row("Pick"))).toMatch(/<span class="file-icon" aria-hidden="true"><i class="[^"]*fa-image/);
  expect(words(provide(Words, { chooseFile: "Wählen", noFile: "Keine" }, FileInput().prepare()))).toEqual([
    "Wählen",
    "Keine",
  ]);
});

it("adds nothing to an explicit call to action, but a name that is asked for", () => {
  const cta = FileCta(Icon("upload"), "Pick");
  expect(outline(FileInput(FileCta("Pick")))).toBe("file(file-label(file-input file-cta(file-label)))");
  expect([FileInput(FileName(), cta.prepare()), FileInput(has("name"), cta)].map(outline)).toEqual([NAMED, NAMED]);
});

it("sends items to each of its parts", () => {
  const names = ["root", "label", "input", "cta", "icon", "text", "name"];
  const page = html(FileInput(names.map((name) => part(name, { title: name }))));
  expect(
    [...page.matchAll(/class="([\w-]+)[^>]* title="(\w+)"/g)].map((found) => `${found[2]}:${found[1]}`).join(" "),
  ).toBe("root:file label:file-label input:file-input cta:file-cta icon:file-icon text:file-label name:file-name");
});

it("needs no font, and needs the script only for a name", () => {
  expect(render(Document(FileInput()))).not.toContain("fontawesome");
  const scripts = (node) =>
    findAll(render(Document(node)), "script").length - findAll(render(Document()), "script").length;
  expect([FileInput(), FileInput().prepare(), FileInput(FileCta("Pick"))].map(scripts)).toEqual([1, 1, 0]);
});

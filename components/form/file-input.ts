import {
  type Arrangement,
  type Child,
  component,
  type Content,
  copyOf,
  el,
  mapChildren,
  matches,
  type Scope,
  split,
  wrapRuns,
} from "../../core/index.js";
import { BEHAVIOUR } from "../assets/behaviour.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { word, Words } from "../words/word.js";
import { passAttributes } from "./inner-control.js";
import { whenFieldKnown } from "./when-field-known.js";

const UPLOAD = "M8 1 3.5 5.5 5 7l2-2v6h2V5l2 2 1.5-1.5zM1 10v5h14v-5h-2v3H3v-3z";

function uploadIcon(): Child {
  const glyph = el("svg.bk-glyph", { viewBox: "0 0 16 16" }, el("path", { d: UPLOAD }));
  return el("span.icon", { "aria-hidden": true }, glyph);
}

function iconAndText(children: readonly Child[], self: Arrangement): Content {
  const [icons, fileIcons, rest] = split(children, ".icon", ".file-icon");
  const toFileIcon = (icon: Child) =>
    copyOf(icon)?.removeClass("icon").toggleClass("file-icon", true).with(self.part("icon"));
  const toText = (run: Child[]) => el("span.file-label", self.part("text"), run);
  return [mapChildren([...icons, ...fileIcons], toFileIcon), wrapRuns(rest, toText, { except: ".file-label" })];
}

/** The button of a file input, with only the icon and the text that it is given. */
export const FileCta = /* @__PURE__ */ component<ModifiersOf<"file-cta">, "span">("span.file-cta", {
  parts: ["icon", "text"],
  arrange: (children, self) => whenFieldKnown(children, self, (known) => iconAndText(known, self)),
});

/** The name of the chosen file, or the count of several. Its content shows while there is none. */
export const FileName = /* @__PURE__ */ component<ModifiersOf<"file-name">, "span">("span.file-name", {
  requires: [BEHAVIOUR],
  arrange: (children) => [
    { "data-bk-files": word("files"), "data-bk-language": (scope: Scope) => scope.get(Words).language },
    children.length > 0 ? children : word("noFile"),
  ],
});

function callToAction(content: Child[], self: Arrangement): Child {
  const isIcon = (child: Child) => matches(child, ".icon", ".file-icon");
  const icon = content.some(isIcon) ? [] : [uploadIcon()];
  const text = content.some((child) => child !== "" && !isIcon(child)) ? [] : [word("chooseFile")];
  return el("span.file-cta", iconAndText([...icon, ...content, ...text], self));
}

/**
 * A button that picks files, and the name of the choice. An `Icon` and text replace those of the button.
 * With a `FileCta`, there is a name only if you add a `FileName` or `has("name")`.
 * @example FileInput({ name: "photos", multiple: true }, Icon("image"), "Add photos")
 */
export const FileInput = /* @__PURE__ */ component<ModifiersOf<"file">, "input">("div.file", {
  parts: ["root", "label", "input", "cta", "icon", "text", "name"],
  arrange(given, self) {
    const input = passAttributes(self, el("input.file-input[type=file]"), "input");
    const send = (name: string) => (child: Child) => copyOf(child)?.with(self.part(name));
    return whenFieldKnown(given, self, (children, root) => {
      const [ctas, names, rest] = split(children, FileCta, FileName);
      if (names.length === 0 && (ctas.length === 0 || root.hasClass("has-name"))) names.push(FileName());
      if (ctas.length === 0) ctas.push(callToAction(rest.splice(0), self));
      root.toggleClass("has-name", names.length > 0);
      const content = [input, ctas.map(send("cta")), names.map(send("name")), rest];
      return [el("label.file-label", self.part("label"), content), self.part("root")];
    });
  },
});

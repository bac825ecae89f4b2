import { component, type Factory, type HtmlAttributes, type Scope } from "../../../core/index.js";
import { button, div, input, li, span, template, ul } from "../../../core/tags/html.js";
import type { ModifiersOf } from "../../index.js";
import { DROPZONE_FILES, lineIcon, styledWith } from "../assets.js";
import { say } from "../say.js";
import { Locale } from "../values/locale.js";

interface Limits {
  /** The browser refuses a larger file at once, with a message. The server must check too, as `readForm` does. */
  maxBytes?: number | undefined;
  /** The same, for how many there may be. */
  maxFiles?: number | undefined;
}

const UPLOAD = "M8 10V2M5 5l3-3 3 3M2 10v3a1 1 0 0 0 1 1h10a1 1 0 0 0 1-1v-3";
const SHEET = "M9 1.5H4a1 1 0 0 0-1 1v11a1 1 0 0 0 1 1h8a1 1 0 0 0 1-1v-8zv4h4";

type DropzoneAttributes = HtmlAttributes["input"] & Limits;

/**
 * Takes files by a click, a drop or a paste, and lists them. They are posted with the form, which needs
 * `enctype: "multipart/form-data"`. Attributes go to the file input, and content is a hint.
 * @example Field("Photos", Dropzone({ name: "photos", multiple: true, accept: "image/*" }, "Up to 5 MB each"))
 * @key Enter, Space: Opens the browser's dialog.
 */
export const Dropzone: Factory<DropzoneAttributes, ModifiersOf> = /* @__PURE__ */ component(
  "div.bk-dropzone[data-bk-control]",
  {
    requires: /* @__PURE__ */ styledWith(DROPZONE_FILES),
    arrange(hint, self) {
      const { root } = self;
      const settings = {
        "data-bk-max-bytes": root.getAttribute("maxBytes") as number | undefined,
        "data-bk-max-files": root.getAttribute("maxFiles") as number | undefined,
        "data-bk-locale": (scope: Scope) => scope.get(Locale).locale ?? "en-US",
        "data-bk-too-large": say("fileTooLarge"),
        "data-bk-too-many": say("tooManyFiles"),
        "data-bk-wrong-type": say("wrongFileType"),
        "data-bk-remove": say("removeItem"),
      };
      const prompt = say(root.getAttribute("multiple") ? "dropFiles" : "dropFile");
      root.with({ maxBytes: null, maxFiles: null });
      return [
        div(
          input({ type: "file" }, self.takeAttributes()),
          span({ hidden: true }, lineIcon(UPLOAD), prompt),
          hint.length > 0 && div(hint),
        ),
        div({ class: "help is-danger", role: "alert" }),
        ul(),
        template(
          settings,
          li(
            span(lineIcon(SHEET)),
            span({ dir: "auto" }),
            span(),
            button({ type: "button" }, lineIcon("m4 4 8 8m0-8-8 8")),
          ),
        ),
      ];
    },
  },
);

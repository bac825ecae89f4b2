import { component } from "../../../../core/index.js";
import { input } from "../../../../core/tags/html.js";
import { Input, type ModifiersOf } from "../../../index.js";
import { FIELDS_FILES, styledWith } from "../../assets.js";
import { say } from "../../say.js";
import { hexOf } from "../../values/hex-color.js";
import { plainText } from "../../values/text.js";
import type { FieldKind } from "./field-kind.js";
import { tidied } from "./text.js";

// Text is the control. The browser's own cannot be empty, and would save black for every colour that was never set.
const ColorInput = /* @__PURE__ */ component<ModifiersOf, "input">("div.bk-color[data-bk-control]", {
  requires: /* @__PURE__ */ styledWith(FIELDS_FILES),
  arrange: (_, self) => [
    Input({ spellcheck: false, placeholder: "#rrggbb", dir: "ltr" }, self.takeAttributes()),
    input({ type: "color", hidden: true, "aria-label": say("pickColor") }),
  ],
});

export const COLOR: FieldKind = {
  write: (value) => [plainText(value)],
  read(texts) {
    const text = tidied(texts);
    const digits = hexOf(text ?? "");
    return text === undefined || digits ? { value: digits } : { error: say("notAColor", { example: "#3366ff" }) };
  },
  // Another spelling can stay, if it is one that can do no harm in a stylesheet.
  exact: (value) =>
    typeof value === "string" && /^(#?\w{3,20}|(rgb|hsl)a?\([\d\s.,%/]+\))$/.test(value) ? value : undefined,
  control: ([value]) => ColorInput({ value }),
};
